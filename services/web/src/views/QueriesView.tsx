import { browserParameters, type Row } from "@sheaf/core";
import { useState, type ReactNode } from "react";
import { Link, useSearch } from "wouter";
import { withParameters, type Parameters } from "../api/client.ts";
import { refreshAll, useCatalogue, usePortfolios, useRows, useUrlState } from "../api/hooks.ts";
import type { Query, Revision } from "../api/types.ts";
import { formatNumber, plural, titleOf } from "../format.ts";
import { DataTable } from "../parts/DataTable.tsx";
import { Downloads } from "../parts/Download.tsx";
import { Card, Page } from "../parts/Layout.tsx";
import { Await, CopyButton, Empty, Warnings } from "../parts/States.tsx";

const MAX_ROWS = 10_000;
const MAX_SUGGESTED = 300;

function Cypher({ text }: { text: string }): ReactNode {
  return (
    <Card title="Cypher" tools={<CopyButton text={text} />}>
      <pre className="scrolls" tabIndex={0} role="group" aria-label="The query's Cypher">
        {text}
      </pre>
    </Card>
  );
}

function Form({
  query,
  given,
  onRun,
}: {
  query: Query;
  given: Parameters;
  onRun: (values: Parameters) => void;
}): ReactNode {
  const portfolios = usePortfolios().data?.rows ?? [];
  const models =
    useRows<Revision>("/api/models", { portfolio: given.portfolio, limit: MAX_SUGGESTED }).data?.rows ?? [];
  const suggested = { portfolio: portfolios.map((row) => row.portfolio), model: models.map((row) => row.model) };
  return (
    <form className="parameters" action={(form) => onRun(Object.fromEntries(form) as Parameters)}>
      {query.parameters.map(({ name, required, description }) => (
        <label key={name} className="field stacked">
          {titleOf(name) + (required ? " (required)" : "")}
          <input
            name={name}
            required={required}
            defaultValue={given[name] ?? ""}
            list={name === "portfolio" || name === "model" ? `${name}s` : undefined}
          />
          <small className="muted">{description}</small>
        </label>
      ))}
      {(["portfolio", "model"] as const).map((name) => (
        <datalist key={name} id={`${name}s`}>
          {[...new Set(suggested[name])].map((value) => (
            <option key={value} value={value} />
          ))}
        </datalist>
      ))}
      <div className="tools">
        <button className="primary">Run</button>
      </div>
    </form>
  );
}

/** The keys of `show` come as further columns. */
function shownColumns({ columns }: Query, [first = {}]: Row[]): { name: string; title: string }[] {
  return Object.keys(first).flatMap((name) =>
    columns.some((column) => column.name === name) ? [] : { name, title: name },
  );
}

function Runner({ query }: { query: Query }): ReactNode {
  const [state, change] = useUrlState();
  const [showsIds, setShowsIds] = useState(false);
  const given = Object.fromEntries(query.parameters.map(({ name }) => [name, state[name]]));
  const isReady = "run" in state && query.parameters.every(({ name, required }) => !required || given[name]);
  const path = `/api/queries/${query.name}`;
  const isOverMost = Number(given.limit ?? Infinity) > MAX_ROWS;
  const answer = useRows(path, isOverMost ? { ...given, limit: MAX_ROWS } : given, isReady);
  function run(values: Parameters): void {
    change({ ...values, run: 1 });
    // The same question may have another answer by now.
    void refreshAll();
  }
  const { rows: shown, count = 0 } = answer.data ?? {};
  const title = shown && (shown.length < count ? `${formatNumber(shown.length)} of ` : "") + plural(count, "row");
  const tools = (
    <>
      <label className="field">
        <input type="checkbox" checked={showsIds} onChange={({ target }) => setShowsIds(target.checked)} /> Ids and
        classes
      </label>
      <Downloads path={path} parameters={given} />
    </>
  );
  return (
    <>
      <Card title={query.question}>
        {query.notes && <p className="muted">{query.notes}</p>}
        <Form key={useSearch()} query={query} given={given} onRun={run} />
      </Card>
      {isReady && (
        <Card title={title ?? "Result"} tools={tools}>
          <Await all={[answer]}>
            {({ rows, warnings }) => (
              <>
                <Warnings warnings={warnings} except={["ROWS_CUT"]} />
                {count > rows.length && (
                  <p className="notice warning" role="status">
                    Only the first {plural(rows.length, "row")} are shown and sorted here. A download has{" "}
                    {given.limit ? "as many as the limit" : "all"}.
                  </p>
                )}
                {rows.length > 0 && (
                  <DataTable
                    label="Result"
                    columns={[
                      ...query.columns.filter(({ type }) => showsIds || type !== "id"),
                      ...shownColumns(query, rows),
                    ]}
                    rows={rows}
                  />
                )}
              </>
            )}
          </Await>
        </Card>
      )}
      <Cypher text={`${browserParameters(query.parameters, given)}\n${query.cypher}`} />
    </>
  );
}

export function QueriesView({ name }: { name: string | undefined }): ReactNode {
  const [{ portfolio, model }] = useUrlState();
  return (
    <Page title={name ?? "Queries"} above={name && "Queries"}>
      <Await all={[useCatalogue()]}>
        {(queries) => {
          const query = queries.find((one) => one.name === name);
          if (name)
            return query ? (
              <Runner key={name} query={query} />
            ) : (
              <Empty title="There is no such query">
                <Link href="/queries">See them all</Link>
              </Empty>
            );
          return (
            <ul className="tiles">
              {queries.map((one) => (
                <li key={one.name}>
                  <Link className="card" href={withParameters(`/queries/${one.name}`, { portfolio, model })}>
                    <strong>{one.question}</strong> <code>{one.name}</code>
                  </Link>
                </li>
              ))}
            </ul>
          );
        }}
      </Await>
    </Page>
  );
}
