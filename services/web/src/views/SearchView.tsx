import { useEffect, useRef, useState, type ReactNode } from "react";
import { useMay } from "../api/caller.tsx";
import { Link } from "wouter";
import { objectPath, useAnswer, useUrlState } from "../api/hooks.ts";
import type { Rows } from "../api/types.ts";
import { nameOf, plural } from "../format.ts";
import { Holders } from "../objects/Holders.tsx";
import { Card, Page } from "../parts/Layout.tsx";
import { Await, Empty } from "../parts/States.tsx";
import { AssignForm } from "../systems/AssignForm.tsx";
import { useChosen } from "../systems/ElementList.tsx";

const MAX_SHOWN = 100;

const keyOf = ({ portfolio, model, memberStepId }: Rows["search"]): string => `${memberStepId} ${portfolio}/${model}`;

export function SearchView(): ReactNode {
  const [{ text = "", portfolio, model, object }, change] = useUrlState();
  const [typed, setTyped] = useState<string>();
  const timer = useRef(0);
  useEffect(() => () => clearTimeout(timer.current), []);
  function onType(value: string): void {
    setTyped(value);
    clearTimeout(timer.current);
    timer.current = window.setTimeout(() => {
      change({ text: value, object: null }, { replace: true });
      setTyped(undefined);
    }, 250);
  }
  const found = useAnswer("search", { text: text.trim(), portfolio, model, limit: MAX_SHOWN }, text.trim() !== "");
  const mayWrite = useMay("write");
  const { elements, checkbox, chooseAll, clear } = useChosen(
    found.data?.rows.filter(({ kind }) => kind === "element") ?? [],
  );

  return (
    <Page
      title="Search"
      above={model ?? portfolio}
      tools={
        (model ?? portfolio) && (
          <button onClick={() => change({ portfolio: null, model: null })}>Search all models</button>
        )
      }
    >
      <input
        type="search"
        className="large"
        autoFocus
        aria-label="A name, tag or GlobalId"
        placeholder="A name, tag, class, type or GlobalId, such as valve"
        value={typed ?? text}
        onChange={({ target }) => onType(target.value)}
      />
      {text.trim() === "" ? (
        <Empty title="Find an object">
          See every zone, system and other group that contains it, and by which route.
        </Empty>
      ) : (
        <Await all={[found]}>
          {({ rows, count }) => {
            const selected = rows.find((row) => keyOf(row) === object) ?? rows[0];
            if (!selected)
              return (
                <Empty title={`Nothing matches "${text}"`}>
                  Try a part of a name, tag, class or type, or a whole GlobalId.
                </Empty>
              );
            return (
              <div className="beside reversed">
                <Card
                  title={count > rows.length ? `${rows.length} of ${plural(count, "object")}` : plural(count, "object")}
                >
                  <ul className="choices tall" aria-label="Objects">
                    {rows.map((row) => (
                      <li key={keyOf(row)}>
                        {mayWrite && row.kind === "element" && checkbox(row)}
                        <button aria-current={row === selected} onClick={() => change({ object: keyOf(row) })}>
                          <span className="name">
                            {[nameOf(row.member, row.memberStepId), row.longName, row.tag].filter(Boolean).join(" · ")}
                            <small className="muted">
                              {[row.memberClass, row.typeName, row.storey, `#${row.memberStepId}`]
                                .filter(Boolean)
                                .join(" · ")}
                            </small>
                            <small className="muted">
                              {row.portfolio} / {row.model}
                            </small>
                          </span>
                        </button>
                      </li>
                    ))}
                  </ul>
                  {mayWrite && rows.some(({ kind }) => kind === "element") && (
                    <>
                      <p className="tools">{chooseAll}</p>
                      <AssignForm at={elements[0] ?? selected} elements={elements} onDone={clear} />
                    </>
                  )}
                </Card>
                <Holders
                  at={selected}
                  stepId={selected.memberStepId}
                  name={nameOf(selected.member, selected.memberStepId)}
                  tools={
                    <Link href={objectPath(selected, selected.memberStepId)}>
                      All about this {selected.memberClass}
                    </Link>
                  }
                />
              </div>
            );
          }}
        </Await>
      )}
    </Page>
  );
}
