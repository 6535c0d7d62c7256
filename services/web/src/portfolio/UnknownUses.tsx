import { groupBy } from "@sheaf/core";
import { USES } from "@sheaf/model/uses";
import { useState, type ReactNode } from "react";
import { finished, json, portfolioPath } from "../api/client.ts";
import { refreshAll, useAnswer } from "../api/hooks.ts";
import type { Job, Rows } from "../api/types.ts";
import { plural } from "../format.ts";
import { DataTable, type TableColumn } from "../parts/DataTable.tsx";
import { Card } from "../parts/Layout.tsx";
import { Action, Await, Downloads } from "../parts/States.tsx";
import type { Scope } from "./Filter.tsx";

type Line = Rows["unknown-uses"];

const idOf = ({ portfolio, where }: Line): string => JSON.stringify([portfolio, where]);

/** Lists the room names that tell no use, and writes the uses that are chosen for them into a fact sheet. */
export function UnknownUses({ scope }: { scope: Scope }): ReactNode {
  const answer = useAnswer("unknown-uses", scope);
  const [chosen, setChosen] = useState<Record<string, string>>({});
  const rows = answer.data?.rows.toSorted((a, b) => (b.area ?? 0) - (a.area ?? 0)) ?? [];
  const given = rows.filter((row) => chosen[idOf(row)]);

  async function save(): Promise<void> {
    try {
      for (const [portfolio, same] of groupBy(given, (row) => row.portfolio ?? "")) {
        const uses = same.map((row) => ({ where: row.where, use: chosen[idOf(row)] }));
        await finished((await json<Job>(`${portfolioPath(portfolio)}/uses`, "POST", { uses })).id);
      }
      setChosen({});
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
        value={chosen[idOf(row)] ?? ""}
        onChange={({ target }) => setChosen({ ...chosen, [idOf(row)]: target.value })}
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
    {
      name: "modelNames",
      title: "In",
      render: ({ modelNames }) => (modelNames.length > 2 ? plural(modelNames.length, "model") : modelNames.join("; ")),
    },
    { name: "where", title: "Use", render: choice },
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
  if (answer.data?.rows.length === 0) return null;
  return (
    <Card title="Rooms without a use" className="capped" tools={tools}>
      <Await all={[answer]}>{() => <DataTable label="Rooms without a use" columns={columns} rows={rows} />}</Await>
      <p className="footnote">
        A use goes to every room of that name in its portfolio, also in later uploads. It is kept in a fact sheet.
      </p>
    </Card>
  );
}
