import type { ModelKey } from "@sheaf/core";
import { useState, type ReactNode } from "react";
import { useAnswer } from "../api/hooks.ts";
import { Card } from "../parts/Layout.tsx";
import { Await, Empty } from "../parts/States.tsx";
import { ElementList } from "./ElementList.tsx";

const MAX_FOUND = 500;
const COLUMNS = [
  { name: "member", title: "Element" },
  { name: "tag" },
  { name: "typeName", title: "Type" },
  { name: "storey" },
];

/** Finds the model's elements that are not in a system yet, to put them in. */
export function AddToSystem({
  at,
  system,
  members,
}: {
  at: ModelKey;
  system: { name: string; cell: string };
  members: Set<number>;
}): ReactNode {
  const [text, setText] = useState("");
  const found = useAnswer("search", { ...at, text, memberClass: "IfcElement", limit: MAX_FOUND }, text !== "");
  return (
    <Card title="Add elements">
      <form
        className="tools"
        onSubmit={(event) => {
          event.preventDefault();
          setText((new FormData(event.currentTarget).get("text") as string).trim());
        }}
      >
        <input
          name="text"
          type="search"
          aria-label="Elements to add"
          placeholder="A name, tag, class or type"
          required
        />
        <button>Find</button>
      </form>
      {text !== "" && (
        <Await all={[found]}>
          {({ rows, count }) => {
            const others = rows.filter(({ memberStepId }) => !members.has(memberStepId));
            return (
              <>
                {others.length === 0 && <Empty title={`No element outside ${system.name} matches "${text}"`} />}
                {count > rows.length && (
                  <p className="footnote">
                    Only the first {rows.length} of {count} matches were looked at.
                  </p>
                )}
                <ElementList
                  label="Found elements"
                  at={at}
                  system={system}
                  changes={["add"]}
                  columns={COLUMNS}
                  rows={others}
                />
              </>
            );
          }}
        </Await>
      )}
    </Card>
  );
}
