import { modelId } from "@sheaf/core";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { useAnswer, useRows, useUrlState, viewPath } from "../api/hooks.ts";
import type { Revision, Rows } from "../api/types.ts";
import { formatArea, formatNumber, formatShare, plural, sumOf, UNKNOWN } from "../format.ts";
import { DataTable, type TableColumn } from "../parts/DataTable.tsx";
import { failedJobsPath } from "../parts/FailedUploadNotice.tsx";
import { Card, Choice, Figures, Page } from "../parts/Layout.tsx";
import { Action, Await, Downloads, Empty, Warnings } from "../parts/States.tsx";
import { AreaByKey } from "./AreaByKey.tsx";
import { DropZone } from "./DropZone.tsx";
import { TenantChart } from "./TenantChart.tsx";
import { importExamples } from "./uploads.ts";

type Line = Rows["portfolio"] & { zoned: number | null; hasFailedUpload: boolean };

const COLUMNS: TableColumn<Line>[] = [
  {
    name: "model",
    render: (row) => (
      <>
        <Link href={viewPath(row.spaces > 0 ? "plans" : "groups", row)}>{row.model}</Link>{" "}
        {row.hasFailedUpload && (
          <Link className="badge error" href={failedJobsPath(row.portfolio)}>
            latest upload failed
          </Link>
        )}
      </>
    ),
  },
  { name: "portfolio" },
  { name: "building" },
  { name: "area", type: "area" },
  {
    name: "zoned",
    type: "number",
    render: ({ zoned }) =>
      zoned === null ? (
        UNKNOWN
      ) : (
        <span className="metered">
          <span className="meter">
            <span style={{ width: `${100 * Math.min(zoned, 1)}%` }} />
          </span>
          {formatShare(zoned)}
        </span>
      ),
  },
  { name: "spaces", type: "integer" },
  { name: "groups", type: "integer" },
  {
    name: "findings",
    type: "integer",
    render: (row) =>
      row.findings === 0 ? (
        "0"
      ) : (
        <Link className={`badge ${row.errors > 0 ? "error" : ""}`} href={viewPath("findings", row)}>
          {row.errors > 0 ? plural(row.errors, "error") : plural(row.findings, "note")}
        </Link>
      ),
  },
];

function Models({ rows, portfolio }: { rows: Rows["portfolio"][]; portfolio: string | undefined }): ReactNode {
  const repeated = sumOf(rows.map((row) => row.repeatedArea)) ?? 0;
  const area = sumOf(rows.map((row) => (row.area === null ? null : row.area - (row.repeatedArea ?? 0))));
  // Which of a file's repeated rooms are zoned is not known, so they are taken off first.
  const zonedArea = sumOf(
    rows.map(({ zonedArea: zoned, repeatedArea }) =>
      zoned === null ? null : Math.max(0, zoned - (repeatedArea ?? 0)),
    ),
  );
  const models = useRows<Revision>("/api/models", { portfolio }).data;
  const warnings = useAnswer("portfolio", { portfolio }).data?.warnings ?? [];
  // Every model's rooms meet in the one value of this key, so the answer knows of any two that are the same building.
  const sums = useAnswer("portfolio-breakdown", { portfolio, by: "ifcClass" }).data?.warnings ?? [];
  const twins = sums.filter(({ code }) => code === "SAME_BUILDING");
  const portfolios = new Set(rows.map((row) => row.portfolio)).size;
  const failed = new Set(models?.rows.filter(({ uploadError }) => uploadError).map(modelId));
  const lines = rows.map((row) => ({
    ...row,
    hasFailedUpload: failed.has(modelId(row)),
    zoned: row.area && row.zonedArea !== null ? row.zonedArea / row.area : null,
  }));
  return (
    <>
      <Warnings warnings={warnings} except={["NO_MODEL", "MODEL_HAS_ERRORS"]} />
      <Warnings warnings={twins} />
      {portfolios > 1 && (
        <p className="muted">
          These figures add up {portfolios} portfolios. A building that is in several counts in each.
        </p>
      )}
      <Figures
        figures={[
          ["Models", formatNumber(rows.length)],
          [rows.some(({ missing }) => missing > 0) ? "Floor area, where known" : "Floor area", formatArea(area)],
          ["In a zone", area ? formatShare((zonedArea ?? 0) / area) : UNKNOWN],
          ["Models with errors", formatNumber(rows.filter(({ errors }) => errors > 0).length)],
        ]}
      />
      {repeated > 0 && (
        <p className="muted">
          That leaves out {formatArea(repeated)} of rooms that a second file of their building repeats.
        </p>
      )}
      <AreaByKey portfolio={portfolio} />
      <TenantChart portfolio={portfolio} />
      <Card title="Models" tools={<Downloads path="/api/queries/portfolio" parameters={{ portfolio }} />}>
        <DataTable
          label="Models"
          columns={COLUMNS.filter(({ name }) => name !== "building" || rows.some(({ building }) => building))}
          rows={lines}
        />
      </Card>
    </>
  );
}

export function PortfolioView(): ReactNode {
  const [{ portfolio }, change] = useUrlState();
  const models = useAnswer("portfolio", {});
  const names = [...new Set(models.data?.rows.map((row) => row.portfolio))];
  const choice = (
    <Choice
      label="Portfolio"
      value={portfolio ?? ""}
      options={[["", "All"], ...names.map((name): [string, string] => [name, name])]}
      onChange={(value) => change({ portfolio: value, within: null, value: null })}
    />
  );
  return (
    <Page title="Portfolio" tools={(names.length > 1 || portfolio) && choice}>
      <DropZone key={portfolio} portfolio={portfolio} />
      <Await all={[models]}>
        {({ rows: all }) => {
          const rows = all.filter((row) => !portfolio || row.portfolio === portfolio);
          return rows.length > 0 ? (
            <Models rows={rows} portfolio={portfolio} />
          ) : (
            <Empty title="No models yet">
              Drop in a building of your own, or look around in four invented ones.
              <Action className="primary" run={() => importExamples().then(() => change({ portfolio: "examples" }))}>
                Import the examples
              </Action>
            </Empty>
          );
        }}
      </Await>
    </Page>
  );
}
