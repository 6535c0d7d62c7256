import { INCOMPLETE_MARK, INCOMPLETE_NOTE } from "@sheaf/core";
import type { ReactNode } from "react";
import { useJson, useUrlState } from "../api/hooks.ts";
import type { TenantBars } from "../api/types.ts";
import { formatArea, plural } from "../format.ts";
import { Bars, Legend } from "../parts/Bars.tsx";
import { Card, Choice } from "../parts/Layout.tsx";
import { Empty, Failed } from "../parts/States.tsx";
import type { Scope } from "./Filter.tsx";
import { legendOf, partsOf } from "./stacks.ts";

function Chart({ chart }: { chart: TenantBars }): ReactNode {
  const legend = legendOf(chart, "model");
  const bars = chart.bars.map(({ portfolio, tenant, total, hasGaps, parts }) => ({
    label: `${tenant || "Unnamed"}${chart.portfolios > 1 ? ` (${portfolio})` : ""}`,
    value: formatArea(total) + (hasGaps ? INCOMPLETE_MARK : ""),
    parts: partsOf(legend, parts),
  }));
  return (
    <>
      <Bars label="Tenants' area" bars={bars} />
      <Legend entries={legend} />
      {chart.bars.some(({ hasGaps }) => hasGaps) && <p className="footnote">{INCOMPLETE_NOTE}</p>}
      {chart.hasRepeats && (
        <p className="footnote">Rooms that a second file of their building repeats count as the first file has them.</p>
      )}
      {chart.tenants > bars.length && (
        <p className="footnote">
          The largest {bars.length} of {plural(chart.tenants, "zone")}. The query portfolio-rollup lists all.
        </p>
      )}
    </>
  );
}

/** Tenants are the zones directly within a zone that holds zones, such as Lettable. Without any, there is no card. */
export function TenantChart({ scope }: { scope: Scope }): ReactNode {
  const [{ within: chosen }, change] = useUrlState();
  const { data: chart, error, refetch } = useJson<TenantBars>("/api/dashboard/tenants", { ...scope, within: chosen });
  if (error) return <Failed error={error} retry={refetch} />;
  if (!chart?.within) return null;
  const { within, wholes } = chart;
  const options = [...new Set([...wholes, within])].map((name): [string, string] => [name, `within ${name}`]);
  const choice = (
    <Choice label="Zones" value={within} options={options} onChange={(value) => change({ within: value })} />
  );
  return (
    <Card title={`Tenants within ${within}`} tools={options.length > 1 && choice}>
      {chart.bars.length > 0 ? <Chart chart={chart} /> : <Empty title={`No model has zones within ${within}`} />}
      {scope.where && <p className="footnote">The filter picks the models. A tenant's area in each is whole.</p>}
    </Card>
  );
}
