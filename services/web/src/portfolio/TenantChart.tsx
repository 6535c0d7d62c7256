import { foldName, groupBy, INCOMPLETE_MARK, INCOMPLETE_NOTE, isIncomplete, modelId, type ModelKey } from "@sheaf/core";
import type { ReactNode } from "react";
import { useAnswer, useUrlState } from "../api/hooks.ts";
import type { Rows } from "../api/types.ts";
import { formatArea, plural, sumOf } from "../format.ts";
import { Bars } from "../parts/Bars.tsx";
import { Card, Choice } from "../parts/Layout.tsx";
import { colourOf, PLAIN_COLOURS, Swatch } from "../parts/palette.tsx";
import { Await, Empty } from "../parts/States.tsx";
import type { Scope } from "./Filter.tsx";

const MAX_TENANTS = 15;

/** A room that two files of one building have counts once, in the file with the original. */
function withoutRepeats(shares: Rows["rental-shares"][]): Rows["rental-shares"][] {
  return shares.map((share) => ({ ...share, area: share.area === null ? null : share.area - share.repeatedArea }));
}

function Chart({ rows }: { rows: Rows["rental-shares"][] }): ReactNode {
  const isMixed = new Set(rows.map(({ portfolio }) => portfolio)).size > 1;
  const buildingOf = ({ portfolio, model }: Rows["rental-shares"]): string =>
    isMixed ? `${portfolio} / ${model}` : model;
  const buildings = [...new Set(rows.map(buildingOf))];
  const hasLegend = buildings.length <= PLAIN_COLOURS;
  const tenants = [...groupBy(rows, ({ portfolio, group }) => `${portfolio}\n${foldName(group ?? "")}`).values()]
    .map((shares) => ({
      shares,
      total: sumOf(shares.map(({ area }) => area)),
      hasGaps: shares.some((share) => isIncomplete(share, { name: "area", type: "area" })),
    }))
    .sort((a, b) => (b.total ?? 0) - (a.total ?? 0));
  const bars = tenants.slice(0, MAX_TENANTS).map(({ shares, total, hasGaps }) => ({
    label: `${shares[0]?.group || "Unnamed"}${isMixed ? ` (${shares[0]?.portfolio})` : ""}`,
    value: formatArea(total) + (hasGaps ? INCOMPLETE_MARK : ""),
    parts: shares.map((share) => ({
      size: share.area ?? 0,
      colour: colourOf(hasLegend ? buildings.indexOf(buildingOf(share)) : 0),
      title: `${buildingOf(share)}: ${formatArea(share.area)}`,
    })),
  }));
  return (
    <>
      <Bars label="Tenants' area" bars={bars} />
      <ul className="legend across">
        {hasLegend &&
          buildings.map((name, colourIndex) => (
            <li key={name}>
              <Swatch colourIndex={colourIndex} /> {name}
            </li>
          ))}
      </ul>
      {tenants.some(({ hasGaps }) => hasGaps) && <p className="footnote">{INCOMPLETE_NOTE}</p>}
      {rows.some(({ repeatedArea }) => repeatedArea !== 0) && (
        <p className="footnote">Rooms that a second file of their building repeats count as the first file has them.</p>
      )}
      {tenants.length > MAX_TENANTS && (
        <p className="footnote">
          The largest {MAX_TENANTS} of {plural(tenants.length, "zone")}. The query portfolio-rollup lists all.
        </p>
      )}
    </>
  );
}

/** Tenants are the zones directly within a zone that holds zones, such as Lettable. */
export function TenantChart({ scope: { portfolio, where }, models }: { scope: Scope; models: ModelKey[] }): ReactNode {
  const shown = new Set(models.map(modelId));
  const [{ within: chosen }, change] = useUrlState();
  const tree = useAnswer("tree", { portfolio });
  const steps =
    tree.data?.rows.filter(
      ({ parent, parentClass, childClass }) => parent && parentClass === "IfcZone" && childClass === "IfcZone",
    ) ?? [];
  const wholes = [...groupBy(steps, ({ parent }) => parent ?? "")]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([name]) => name);
  const within = chosen ?? wholes.find((name) => foldName(name) === "lettable") ?? wholes[0];
  const shares = useAnswer("rental-shares", { portfolio, within }, within !== undefined);
  // Zones that stand alone may be anything, such as rooms of one temperature.
  if (within === undefined) return null;
  const options = wholes.map((name): [string, string] => [name, `within ${name}`]);
  return (
    <Card
      title={`Tenants within ${within}`}
      tools={
        wholes.length > 1 && (
          <Choice label="Zones" value={within} options={options} onChange={(value) => change({ within: value })} />
        )
      }
    >
      <Await all={[tree, shares]}>
        {(_, { rows: all }) => {
          const rows = all.filter((row) => shown.has(modelId(row)));
          return rows.length > 0 ? (
            <Chart rows={withoutRepeats(rows)} />
          ) : (
            <Empty title={`No model has zones within ${within}`} />
          );
        }}
      </Await>
      {where && <p className="footnote">The filter picks the models. A tenant's area in each is whole.</p>}
    </Card>
  );
}
