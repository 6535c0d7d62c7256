import type { ModelKey } from "@sheaf/core";
import type { ReactNode } from "react";
import { useLocation } from "wouter";
import { IfMayWrite } from "../api/caller.tsx";
import { call, json, modelPath, withParameters } from "../api/client.ts";
import { forgetAnswers, useRows, useUrlState, viewPath } from "../api/hooks.ts";
import type { Revision } from "../api/types.ts";
import { formatTime } from "../format.ts";
import { DataTable, type TableColumn } from "../parts/DataTable.tsx";
import { Download, Downloads } from "../parts/Download.tsx";
import { Card, Choice } from "../parts/Layout.tsx";
import { Action, Await, Empty } from "../parts/States.tsx";
import { RestoreButton } from "./RestoreButton.tsx";

const DIFF_COLUMNS = [
  { name: "change" },
  { name: "group" },
  { name: "member" },
  { name: "before", type: "number" },
  { name: "after", type: "number" },
];

function Diff({ at, revisions }: { at: ModelKey; revisions: Revision[] }): ReactNode {
  const [chosen, change] = useUrlState();
  const between = { from: chosen.from ?? String(revisions.length - 1), to: chosen.to ?? String(revisions.length) };
  const path = `${modelPath(at)}/diff`;
  const options = revisions.map(({ revision }): [string, string] => [String(revision), `revision ${revision}`]);
  const tools = (
    <>
      <Choice label="From" value={between.from} options={options} onChange={(from) => change({ ...between, from })} />
      <Choice label="To" value={between.to} options={options} onChange={(to) => change({ ...between, to })} />
      <Downloads path={path} parameters={between} />
    </>
  );
  return (
    <Card title="Changes" tools={tools}>
      <Await all={[useRows(path, between)]}>
        {({ rows }) =>
          rows.length > 0 ? (
            <DataTable label="Changes" columns={DIFF_COLUMNS} rows={rows} />
          ) : (
            <Empty title="No change in rooms or groups">
              Members, factors and zone areas are the same too. Other elements and properties are not compared.
            </Empty>
          )
        }
      </Await>
    </Card>
  );
}

export function RevisionsView({ at, revisions }: { at: ModelKey; revisions: Revision[] }): ReactNode {
  const [, navigate] = useLocation();
  async function rename(): Promise<void> {
    const name = prompt(`A new name for ${at.model}. It keeps its revisions and sheets.`, at.model)?.trim();
    if (!name || name === at.model) return;
    const { model } = await json<Revision>(withParameters(`${modelPath(at)}/rename`, { name }), "POST");
    forgetAnswers();
    navigate(viewPath("revisions", { ...at, model }), { replace: true });
  }
  async function remove(): Promise<void> {
    if (!confirm(`Remove ${at.model} with all its revisions? This cannot be undone.`)) return;
    await call(modelPath(at), { method: "DELETE" });
    forgetAnswers();
    navigate("/");
  }
  const columns: TableColumn<Revision>[] = [
    {
      name: "revision",
      render: ({ revision, current }) => (
        <>
          {revision} {current && <span className="badge">current</span>}
        </>
      ),
    },
    {
      name: "importedAt",
      title: "Imported",
      render: ({ importedAt }) => formatTime(importedAt),
    },
    { name: "actor", title: "By" },
    {
      name: "changed",
      render: ({ changed, restores }) => (
        <>
          {changed} {restores !== null && <span className="badge">restores revision {restores}</span>}
        </>
      ),
    },
    { name: "fileName", title: "File" },
    { name: "sheet", title: "Share sheet" },
    { name: "objects", type: "integer" },
    { name: "errors", type: "integer" },
    {
      name: "current",
      title: "Actions",
      render: ({ revision, current }) => (
        <span className="tools">
          <Download path={`${modelPath(at)}/file?revision=${revision}`}>↓ File</Download>
          <IfMayWrite>{!current && <RestoreButton key={revision} at={at} revision={revision} />}</IfMayWrite>
        </span>
      ),
    },
  ];
  return (
    <>
      <Card
        title="History"
        tools={
          <IfMayWrite>
            <Action run={rename}>Rename</Action>
            <Action run={remove}>Remove the model</Action>
          </IfMayWrite>
        }
      >
        <DataTable label="Revisions" columns={columns} rows={revisions.toReversed()} />
      </Card>
      {revisions.length > 1 ? (
        <Diff at={at} revisions={revisions} />
      ) : (
        <Empty title="Nothing to compare yet">A changed file or share sheet makes the next revision.</Empty>
      )}
    </>
  );
}
