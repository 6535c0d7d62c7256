import { factsNotes, nameToSegment } from "@sheaf/core";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { IfMayWrite } from "../api/caller.tsx";
import { finished, json, portfolioPath, upload } from "../api/client.ts";
import { refreshAll, useRows } from "../api/hooks.ts";
import type { FactSheetRow, Job } from "../api/types.ts";
import { formatTime } from "../format.ts";
import { DataTable, type TableColumn } from "../parts/DataTable.tsx";
import { Download } from "../parts/Download.tsx";
import { Card, FileButton } from "../parts/Layout.tsx";
import { Await, Failed, Loading } from "../parts/States.tsx";

/** Lists a portfolio's fact sheets, and takes new ones. */
export function FactSheets({ portfolio }: { portfolio: string }): ReactNode {
  const path = (name: string): string => `${portfolioPath(portfolio)}/facts/${nameToSegment(name)}`;
  const { mutate, isPending, error, data } = useMutation({
    mutationFn: async (queue: () => Promise<string>) => finished(await queue()),
    onSettled: refreshAll,
  });
  const summary = data?.outcomes[0]?.facts;
  const send = ([file]: File[]): void => file && mutate(() => upload(path(file.name), file, () => undefined));
  function remove(name: string): void {
    if (confirm(`Remove ${name}? Its facts go too.`)) mutate(async () => (await json<Job>(path(name), "DELETE")).id);
  }
  const columns: TableColumn<FactSheetRow>[] = [
    { name: "name" },
    { name: "rows", type: "integer" },
    { name: "keys" },
    { name: "setAt", title: "Set", render: ({ setAt }) => formatTime(setAt) },
    {
      name: "sha256",
      title: "Actions",
      render: ({ name }) => (
        <span className="tools">
          <Download key={name} path={path(name)}>
            ↓ File
          </Download>
          <IfMayWrite>
            <button onClick={() => remove(name)}>Remove</button>
          </IfMayWrite>
        </span>
      ),
    },
  ];
  const tools = (
    <>
      <Download path={`${portfolioPath(portfolio)}/starting-facts?format=xlsx`}>↓ One to start from</Download>
      <IfMayWrite>
        <FileButton onFiles={send}>Upload a fact sheet</FileButton>
      </IfMayWrite>
    </>
  );
  return (
    <Card title="Fact sheets" tools={tools}>
      {isPending && <Loading what="Applying" />}
      {error && <Failed error={error} />}
      {summary && (
        <p className="notice" role="status">
          {factsNotes(summary).join("\n")}
        </p>
      )}
      <Await all={[useRows<FactSheetRow>(`${portfolioPath(portfolio)}/facts`)]}>
        {({ rows }) =>
          rows.length > 0 ? (
            <DataTable label="Fact sheets" columns={columns} rows={rows} />
          ) : (
            <p className="muted">
              A fact sheet adds what the files do not say, such as a building's region. Its keys can stack and filter
              everything here.
            </p>
          )
        }
      </Await>
    </Card>
  );
}
