import { groupBy, type ModelKey } from "@sheaf/core";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { useAnswer, viewPath } from "../api/hooks.ts";
import type { Revision } from "../api/types.ts";
import { Advice } from "../parts/Advice.tsx";
import { Card } from "../parts/Layout.tsx";
import { Await, Empty } from "../parts/States.tsx";
import { withoutCommands } from "../parts/without-commands.ts";

/** How a message names a record: `IfcZone "Tenant A" (#20)`. */
const MENTION = /(\bIfc\w+(?: ".{0,82}?")? \(#\d+\))/s;
/** The records that findings mention, and that are no objects. */
const NO_NODE =
  /^Ifc(Rel|\w*Propert|\w*Quantity|\w*Unit|OwnerHistory|\w*Representation|ProductDefinitionShape)(?!ary)(?!\w*Type\b)/;

/** A message has no GlobalIds, so its links say which revision their step ids are of. */
function linked(message: string, at: ModelKey, revision: number | undefined): ReactNode {
  return message.split(MENTION).map((part, index) =>
    index % 2 === 0 || NO_NODE.test(part) ? (
      part
    ) : (
      <Link key={index} href={viewPath("object", at, { stepId: /(\d+)\)$/.exec(part)?.[1], revision })}>
        {part}
      </Link>
    ),
  );
}

export function FindingsView({ at, revisions }: { at: ModelKey; revisions: Revision[] }): ReactNode {
  return (
    <Await all={[useAnswer("findings", at)]}>
      {({ rows }) =>
        rows.length === 0 ? (
          <Empty title="No findings">The file keeps the standard's rules for groups, references and GlobalIds.</Empty>
        ) : (
          [...groupBy(rows, ({ code, severity }) => code + severity)].map(([key, same]) => {
            const { code = "", severity, count = 0 } = same[0] ?? {};
            return (
              <Card
                key={key}
                title={code}
                tools={
                  <span className={`badge ${severity}`}>
                    {count} × {severity}
                  </span>
                }
              >
                <ul className="findings">
                  {same.map(({ message }, index) => (
                    <li key={index}>{linked(withoutCommands(message), at, revisions.at(-1)?.revision)}</li>
                  ))}
                </ul>
                <p className="footnote">
                  <Advice code={code} isFinding />
                </p>
                {count > same.length && (
                  <p className="footnote">
                    The first {same.length} of {count}.
                  </p>
                )}
              </Card>
            );
          })
        )
      }
    </Await>
  );
}
