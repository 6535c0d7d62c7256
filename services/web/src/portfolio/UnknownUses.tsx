import { groupBy } from "@sheaf/core";
import { USES } from "@sheaf/model/uses";
import { useState, type ReactNode } from "react";
import { IfMayWrite, useMay } from "../api/caller.tsx";
import { finished, json, portfolioPath } from "../api/client.ts";
import { refreshAll } from "../api/hooks.ts";
import type { Job, Rows } from "../api/types.ts";
import { plural } from "../format.ts";
import type { TableColumn } from "../parts/DataTable.tsx";
import { Downloads } from "../parts/Download.tsx";
import { Card } from "../parts/Layout.tsx";
import { PagedTable } from "../parts/PagedTable.tsx";
import { Action } from "../parts/States.tsx";
import type { Scope } from "./Filter.tsx";

type Line = Rows["unknown-uses"];

const idOf = ({ portfolio, where }: Line): string => JSON.stringify([portfolio, where]);

/** Lists the room names that tell no use, and writes the uses that are chosen for them into a fact sheet. */
export function UnknownUses({ scope }: { scope: Scope }): ReactNode {
  const [chosen, setChosen] = useState(new Map<string, { row: Line; use: string }>());
  const given = [...chosen.values()].filter(({ use }) => use !== "");

  async function save(): Promise<void> {
    try {
      for (const [portfolio, same] of groupBy(given, ({ row }) => row.portfolio ?? "")) {
        const uses = same.map(({ row, use }) => ({ where: row.where, use }));
        await finished((await json<Job>(`${portfolioPath(portfolio)}/uses`, "POST", { uses })).id);
      }
      setChosen(new Map());
    } finally {
      await refreshAll();
    }
  }
  const choice = (row: Line): ReactNode =>
    row.where === null ? (
      "Name them in the model"
    ) : (
      <select
        aria-label={`Use of ${row.name}`}
        value={chosen.get(idOf(row))?.use ?? ""}
        onChange={({ target }) => setChosen(new Map(chosen).set(idOf(row), { row, use: target.value }))}
      >
        {["", ...USES].map((use) => (
          <option key={use}>{use}</option>
        ))}
      </select>
    );
  const columns: TableColumn<Line>[] = [
    { name: "name", render: ({ name }) => name ?? "(no name)" },
    { name: "area", type: "area" },
    { name: "rooms", type: "integer" },
    { name: "portfolio" },
    ...(useMay("write") ? [{ name: "where", title: "Use", render: choice }] : []),
  ];
  const tools = (
    <>
      {given.length > 0 && (
        <Action className="primary" run={save}>
          Save {plural(given.length, "use")}
        </Action>
      )}
      <Downloads path="/api/queries/unknown-uses" parameters={scope} />
    </>
  );
  return (
    <Card title="Rooms without a use" className="capped" tools={tools}>
      <PagedTable
        label="Rooms without a use"
        query="unknown-uses"
        parameters={{ ...scope, sort: "-area", columns: "portfolio,name,area,rooms,missing,where" }}
        columns={columns}
        empty={<p className="muted">Every room has a use.</p>}
      />
      <IfMayWrite>
        <p className="footnote">
          A use goes to every room of that name in its portfolio, also in later uploads. It is kept in a fact sheet.
        </p>
      </IfMayWrite>
    </Card>
  );
}
