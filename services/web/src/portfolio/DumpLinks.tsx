import type { ReactNode } from "react";
import { withParameters } from "../api/client.ts";
import type { DumpTable } from "../api/types.ts";
import { Download } from "../parts/Download.tsx";
import { Card } from "../parts/Layout.tsx";

const TABLES: DumpTable[] = ["buildings", "models", "objects", "memberships", "properties", "findings"];

export function DumpLinks({ portfolio }: { portfolio: string | undefined }): ReactNode {
  return (
    <Card title="Tables for DuckDB and Power BI">
      <div className="tools">
        {TABLES.map((table) => (
          <Download key={table} path={withParameters(`/api/dump/${table}`, { portfolio })}>
            ↓ {table}.parquet
          </Download>
        ))}
      </div>
      <p className="footnote">These hold the whole portfolio, whatever the filter.</p>
    </Card>
  );
}
