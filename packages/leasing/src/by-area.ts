import { appendTo, listSome } from "@sheaf/core";
import { describe, isSpace, Nesting, type IfcObject, type Model } from "@sheaf/model";
import type { Assignment } from "./match-rows.ts";
import type { RowFault } from "./read-sheet.ts";

/** Turns each `by area` row into a factor, by the area of the spaces that its zone holds in `model` by plain steps. */
export function apportionByArea(model: Model, rows: Assignment[]): { factored: Assignment[]; faults: RowFault[] } {
  if (rows.length === 0) return { factored: [], faults: [] };
  const nesting = new Nesting(model.relationships, (stepId) => model.objects.get(stepId));
  const vertices = new Map(nesting.groups.map((vertex) => [vertex.stepId, vertex]));
  const faults: RowFault[] = [];
  const areas = new Map<IfcObject, number>();
  const byMember = new Map<IfcObject, Assignment[]>();
  for (const row of rows) {
    appendTo(byMember, row.member, row);
    if (areas.has(row.zone)) continue;
    const vertex = vertices.get(row.zone.stepId);
    const held = nesting.reach(vertex ? [vertex] : [], { plainOnly: true }).map(({ stepId }) => stepId);
    const spaces = model.floor
      .counting(held)
      .map((stepId) => model.objects.get(stepId))
      .filter(isSpace);
    areas.set(
      row.zone,
      spaces.reduce((sum, space) => sum + (space?.area ?? 0), 0),
    );
    const unknown = spaces.filter((space) => space?.area === undefined).map(describe);
    if (unknown.length > 0)
      faults.push({
        number: row.number,
        fault: `"by area" needs the area of ${listSome(unknown)}, which has none; state it in the model, or write percentages`,
      });
  }
  const factored = [...byMember.values()].flatMap((same) => {
    const whole = same.reduce((sum, { zone }) => sum + (areas.get(zone) ?? 0), 0);
    if (whole === 0) {
      faults.push(
        ...same.map(({ number }) => ({
          number,
          fault: `"by area" has nothing to go by, as none of the zones holds a space with an empty share; give them one, or write percentages`,
        })),
      );
      return [];
    }
    // On a grid of 2^-52, the factors add up without rounding in any order; the largest takes the last step up to 1.
    const factors = same.map(({ zone }) => Math.round(((areas.get(zone) ?? 0) / whole) * 2 ** 52) / 2 ** 52);
    const largest = factors.indexOf(Math.max(...factors));
    const rest = factors.reduce((left, factor, place) => (place === largest ? left : left - factor), 1);
    return same.map((row, place) => ({ ...row, share: place === largest ? rest : (factors[place] ?? 0) }));
  });
  return { factored, faults };
}
