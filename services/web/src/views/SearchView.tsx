import { useEffect, useId, useRef, type ReactNode } from "react";
import { Link } from "wouter";
import { objectPath } from "../api/addresses.ts";
import { useMay } from "../api/caller.tsx";
import { useAnswer, useRows, useTypedInUrl, useUrlState } from "../api/hooks.ts";
import type { Revision, Rows } from "../api/types.ts";
import { nameOf } from "../format.ts";
import { Holders } from "../objects/Holders.tsx";
import { Page } from "../parts/Layout.tsx";
import { PAGE_SIZE, PageOfList, PortfolioChoice, useOffset } from "../parts/Paging.tsx";
import { Await, Empty } from "../parts/States.tsx";
import { withoutCommands } from "../parts/without-commands.ts";
import { AssignForm } from "../systems/AssignForm.tsx";
import { useChosen } from "../systems/ElementList.tsx";

type Found = Rows["search"];

const MAX_SUGGESTED = 300;
const USUAL_CLASSES = [
  "IfcSpace",
  "IfcZone",
  "IfcSystem",
  "IfcElement",
  "IfcFlowTerminal",
  "IfcFlowController",
  "IfcFlowSegment",
];
const FROM_THE_START = { object: null, id: null, offset: null };

const keyOf = ({ portfolio, model, memberStepId }: Found): string => `${memberStepId} ${portfolio}/${model}`;

/** The address has the chosen object's GlobalId too, since its step id changes with each export. */
function findChosen(rows: Found[], object: string, id: string | undefined): Found | undefined {
  const modelOf = (key: string): string => key.slice(key.indexOf(" "));
  const fitting = rows.filter((row) => id === undefined || row.memberId === id);
  const moved = id === undefined ? undefined : fitting.find((row) => modelOf(keyOf(row)) === modelOf(object));
  return fitting.find((row) => keyOf(row) === object) ?? moved;
}

function roomText({ space, spaceHow }: Found): string | null {
  if (space === null) return null;
  return spaceHow === "between" ? `in ${space} or next door` : `${spaceHow === "near" ? "near" : "in"} ${space}`;
}

/** A filter that is taken once it is left, or one of its suggestions is chosen. */
function FilterField({ name, label, suggested }: { name: string; label: string; suggested: string[] }): ReactNode {
  const [{ [name]: value = "" }, change] = useUrlState();
  const list = useId();
  const take = (text: string): void =>
    void (text.trim() !== value && change({ [name]: text.trim(), ...FROM_THE_START }));
  return (
    <label className="field">
      {label}
      <input
        key={value}
        list={list}
        size={16}
        placeholder="All"
        defaultValue={value}
        onChange={({ target }) => suggested.includes(target.value) && take(target.value)}
        onBlur={({ target }) => take(target.value)}
        onKeyDown={({ key, currentTarget }) => key === "Enter" && take(currentTarget.value)}
      />
      <datalist id={list}>
        {[...new Set(suggested)].map((option) => (
          <option key={option} value={option} />
        ))}
      </datalist>
    </label>
  );
}

function Results({ rows, count }: { rows: Found[]; count: number }): ReactNode {
  const [{ object, id }, change] = useUrlState();
  const mayWrite = useMay("write");
  const { elements, checkbox, chooseAll, clear } = useChosen(rows.filter(({ kind }) => kind === "element"));
  const selected = object === undefined ? rows[0] : findChosen(rows, object, id);
  const list = useRef<HTMLUListElement>(null);
  useEffect(() => {
    // Newer browsers return a promise here, which React must not take for a clean-up.
    list.current?.querySelector('[aria-current="true"]')?.scrollIntoView({ block: "nearest" });
  }, []);
  return (
    <div className="beside reversed">
      <PageOfList noun="object" count={count} words={["Previous", "Next"]}>
        <ul ref={list} className="choices tall" aria-label="Objects">
          {rows.map((row) => (
            <li key={keyOf(row)}>
              {mayWrite && row.kind === "element" && checkbox(row)}
              <button
                aria-current={row === selected}
                onClick={() => change({ object: keyOf(row), id: row.memberId }, { replace: true })}
              >
                <span className="name">
                  {[nameOf(row.member, row.memberStepId), row.longName, row.tag].filter(Boolean).join(" · ")}
                  <small className="muted">
                    {[row.memberClass, row.typeName, row.storey, roomText(row), `#${row.memberStepId}`]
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
        {rows.some(({ memberClass }) => /(Segment|Fitting)$/.test(memberClass ?? "")) && (
          <p className="footnote">
            To find a pipe by its place, open its room. That has a plan with all that runs through it.
          </p>
        )}
        {mayWrite && rows[0] && rows.some(({ kind }) => kind === "element") && (
          <>
            <p className="tools">{chooseAll}</p>
            <AssignForm at={elements[0] ?? selected ?? rows[0]} elements={elements} onDone={clear} />
          </>
        )}
      </PageOfList>
      {!selected && <Empty title="Choose an object">The one that was chosen is not among these.</Empty>}
      {selected && (
        <Holders
          at={selected}
          stepId={selected.memberStepId}
          name={nameOf(selected.member, selected.memberStepId)}
          tools={
            <Link href={objectPath(selected, selected.memberStepId, selected.memberId)}>
              All about this {selected.memberClass}
            </Link>
          }
        />
      )}
    </div>
  );
}

export function SearchView(): ReactNode {
  const [{ text = "", portfolio, model, memberClass }] = useUrlState();
  const [typed, onType] = useTypedInUrl("text", FROM_THE_START);
  const asked = { text: text.trim(), portfolio, model, memberClass, limit: PAGE_SIZE, offset: useOffset() };
  const found = useAnswer("search", asked, asked.text !== "");
  const rows = found.data?.rows ?? [];
  const models = useRows<Revision>("/api/models", { portfolio, limit: MAX_SUGGESTED }).data?.rows ?? [];
  const tools = (
    <>
      <PortfolioChoice />
      <FilterField name="model" label="Model" suggested={[...rows, ...models].map((row) => row.model)} />
      <FilterField
        name="memberClass"
        label="Class"
        suggested={[...rows.flatMap((row) => row.memberClass ?? []), ...USUAL_CLASSES]}
      />
    </>
  );
  return (
    <Page title="Search" tools={tools}>
      <input
        type="search"
        className="large"
        autoFocus
        aria-label="A name, tag or GlobalId"
        placeholder="A name, tag, type or GlobalId, or words such as valve first floor"
        value={typed}
        onChange={({ target }) => onType(target.value)}
      />
      {asked.text === "" ? (
        <Empty title="Find an object">
          See every zone, system and other group that contains it, and by which route.
        </Empty>
      ) : (
        <Await all={[found]}>
          {({ count, warnings }) =>
            count > 0 || asked.offset > 0 ? (
              <Results rows={rows} count={count} />
            ) : (
              <Empty title={`Nothing matches "${text}"`}>
                {withoutCommands(warnings.find(({ code }) => code === "NO_MODEL")?.message ?? "") ||
                  `Try fewer words, or a part of a name, tag, class or type${(portfolio ?? model ?? memberClass) ? ", or clear the filters" : ""}.`}
              </Empty>
            )
          }
        </Await>
      )}
    </Page>
  );
}
