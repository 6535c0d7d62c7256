import { modelId, type ModelKey } from "@sheaf/core";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { viewPath } from "../api/hooks.ts";
import type { Rows } from "../api/types.ts";
import { formatShare, plural, UNKNOWN } from "../format.ts";
import type { TableColumn } from "../parts/DataTable.tsx";
import { Downloads } from "../parts/Download.tsx";
import { failedJobsPath } from "../parts/FailedUploadNotice.tsx";
import { Card } from "../parts/Layout.tsx";
import { PagedTable } from "../parts/PagedTable.tsx";
import {} from "../parts/States.tsx";
import type { Scope } from "./Filter.tsx";

type Line = Rows["portfolio"];

function Zoned({ area, zonedArea }: Line): ReactNode {
  if (!area || zonedArea === null) return UNKNOWN;
  return (
    <span className="metered">
      <span className="meter">
        <span style={{ width: `${100 * Math.min(zonedArea / area, 1)}%` }} />
      </span>
      {formatShare(zonedArea / area)}
    </span>
  );
}

function Findings(row: Line): ReactNode {
  if (row.findings === 0) return "0";
  return (
    <Link className={`badge ${row.errors > 0 ? "error" : ""}`} href={viewPath("findings", row)}>
      {row.errors > 0 ? plural(row.errors, "error") : plural(row.findings, "note")}
    </Link>
  );
}

export function Models({ scope, failedUploads }: { scope: Scope; failedUploads: ModelKey[] }): ReactNode {
  const failed = new Set(failedUploads.map(modelId));
  const columns: TableColumn<Line>[] = [
    {
      name: "model",
      render: (row) => (
        <>
          <Link href={viewPath(row.spaces > 0 ? "plans" : "groups", row)}>{row.model}</Link>{" "}
          {failed.has(modelId(row)) && (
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
    { name: "zoned", type: "number", isUnsorted: true, render: (row) => <Zoned {...row} /> },
    { name: "spaces", type: "integer" },
    { name: "groups", type: "integer" },
    { name: "findings", type: "integer", render: (row) => <Findings {...row} /> },
  ];
  return (
    <Card title="Models" className="capped" tools={<Downloads path="/api/queries/portfolio" parameters={scope} />}>
      <PagedTable label="Models" query="portfolio" parameters={scope} columns={columns} />
      {scope.where && (
        <p className="footnote">These are the models that the filter touches, each with all its rooms.</p>
      )}
    </Card>
  );
}
