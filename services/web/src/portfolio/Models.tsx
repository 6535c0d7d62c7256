import { modelId } from "@sheaf/core";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { useRows, viewPath } from "../api/hooks.ts";
import type { Revision, Rows } from "../api/types.ts";
import { formatShare, plural, UNKNOWN } from "../format.ts";
import { DataTable, type TableColumn } from "../parts/DataTable.tsx";
import { failedJobsPath } from "../parts/FailedUploadNotice.tsx";
import { Card } from "../parts/Layout.tsx";
import { Downloads } from "../parts/States.tsx";
import type { Scope } from "./Filter.tsx";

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

export function Models({ scope, rows }: { scope: Scope; rows: Rows["portfolio"][] }): ReactNode {
  const models = useRows<Revision>("/api/models", { portfolio: scope.portfolio }).data;
  const failed = new Set(models?.rows.filter(({ uploadError }) => uploadError).map(modelId));
  const lines = rows.map((row) => ({
    ...row,
    hasFailedUpload: failed.has(modelId(row)),
    zoned: row.area && row.zonedArea !== null ? row.zonedArea / row.area : null,
  }));
  return (
    <Card title="Models" tools={<Downloads path="/api/queries/portfolio" parameters={scope} />}>
      <DataTable
        label="Models"
        columns={COLUMNS.filter(({ name }) => name !== "building" || rows.some(({ building }) => building))}
        rows={lines}
      />
      {scope.where && (
        <p className="footnote">These are the models that the filter touches, each with all its rooms.</p>
      )}
    </Card>
  );
}
