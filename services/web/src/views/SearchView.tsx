import { useEffect, useRef, useState, type ReactNode } from "react";
import { Link } from "wouter";
import { useAnswer, useUrlState, viewPath } from "../api/hooks.ts";
import type { Rows } from "../api/types.ts";
import { nameOf, plural } from "../format.ts";
import { DataTable, type TableColumn } from "../parts/DataTable.tsx";
import { Card, Page } from "../parts/Layout.tsx";
import { Await, Empty, Warnings } from "../parts/States.tsx";

const MAX_SHOWN = 100;
const COLUMNS: TableColumn<Rows["groups-of"]>[] = [
  {
    name: "group",
    render: (row) => (
      <Link href={viewPath("groups", row, { group: row.groupStepId })}>{nameOf(row.group, row.groupStepId)}</Link>
    ),
  },
  { name: "groupClass", title: "Class" },
  { name: "weight", type: "number" },
  { name: "route", type: "route" },
];

const keyOf = ({ portfolio, model, memberStepId }: Rows["search"]): string => `${memberStepId} ${portfolio}/${model}`;

function Holders({ found }: { found: Rows["search"] }): ReactNode {
  const { portfolio, model, member, memberId, memberStepId, longName, tag } = found;
  const object = memberId || member || longName || tag;
  const holders = useAnswer("groups-of", { portfolio, model, object }, Boolean(object));
  return (
    <Card
      title={`Groups that contain ${nameOf(member, memberStepId)}`}
      tools={
        <span className="muted">
          {found.memberClass} {memberId}
        </span>
      }
    >
      {found.groups === 0 || !object ? (
        <Empty
          title={
            found.groups === 0
              ? "It is in no group"
              : `It is in ${plural(found.groups, "group")}, and has no name or GlobalId to ask for them by`
          }
        />
      ) : (
        <Await all={[holders]}>
          {({ rows, warnings }) => (
            <>
              <Warnings warnings={warnings} />
              <DataTable
                label="Groups"
                columns={COLUMNS}
                rows={rows.filter((row) => row.memberStepId === memberStepId)}
              />
            </>
          )}
        </Await>
      )}
    </Card>
  );
}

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
        placeholder="A name, tag or GlobalId, such as V-101"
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
                <Empty title={`Nothing matches "${text}"`}>Try a part of a name or tag, or a whole GlobalId.</Empty>
              );
            return (
              <div className="beside reversed">
                <Card
                  title={count > rows.length ? `${rows.length} of ${plural(count, "object")}` : plural(count, "object")}
                >
                  <ul className="choices tall" aria-label="Objects">
                    {rows.map((row) => (
                      <li key={keyOf(row)}>
                        <button aria-current={row === selected} onClick={() => change({ object: keyOf(row) })}>
                          <span className="name">
                            {[nameOf(row.member, row.memberStepId), row.longName, row.tag].filter(Boolean).join(" · ")}
                            <small className="muted">
                              {row.portfolio} / {row.model}
                            </small>
                          </span>
                        </button>
                      </li>
                    ))}
                  </ul>
                </Card>
                <Holders found={selected} />
              </div>
            );
          }}
        </Await>
      )}
    </Page>
  );
}
