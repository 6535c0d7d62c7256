// A unit is a zone that is directly in another zone, the whole.
import { didYouMean, listSome } from "@sheaf/core";
import type { Snapshot } from "@sheaf/model";
import type { Cell } from "@sheaf/tables";
import { RowError } from "./row-error.ts";
import { ShareNames, type Named } from "./share-names.ts";

export type Unit = Named & { area?: number };

/** Comparing thousands of wrong names with thousands of units would take minutes. */
const MAX_SUGGESTIONS = 200;

export const unitName = ({
  name,
  longName,
  globalId,
  stepId,
}: Omit<Unit, "stepId"> & { stepId: number | null }): string => name || longName || globalId || `#${stepId}`;

/** Lists a revision's units: those of one whole, or of any. */
export function unitsOf({ objects, steps }: Snapshot, whole?: number): Unit[] {
  const zones = new Map(objects.filter(({ kind }) => kind === "zone").map((zone) => [zone.stepId, zone]));
  const inWhole = steps.filter(
    ({ member, group }) => member !== group && zones.has(group) && group === (whole ?? group),
  );
  return [...new Set(inWhole.map(({ member }) => member))].flatMap((stepId) => zones.get(stepId) ?? []);
}

/** Finds the unit that a cell names. */
export class UnitNames {
  private readonly names: ShareNames<Unit>;
  private suggestions = 0;

  constructor(readonly units: Unit[]) {
    this.names = new ShareNames(units);
  }

  findAll({ text, number }: Cell): Unit[] {
    return this.names.findRoom(text, number !== undefined);
  }

  /** Throws a RowError unless the cell names just one. */
  find(cell: Cell): Unit {
    if (cell.fault) throw new RowError(`the unit ${cell.fault}`);
    const found = this.findAll(cell);
    if (found.length === 1) return found[0] as Unit;
    const ids = listSome(found.map((unit) => `${unit.globalId} (${unitName(unit)})`));
    if (found.length > 1)
      throw new RowError(`"${cell.text}" fits ${found.length} units; write the GlobalId of one: ${ids}`);
    const known = ++this.suggestions > MAX_SUGGESTIONS ? [] : this.units.map(unitName);
    const advice =
      didYouMean(cell.text, known) ||
      " The units are the zones that are directly in the whole, and not the whole itself";
    throw new RowError(`no unit is named "${cell.text}".${advice}`);
  }

  /** Gives the text that names this unit alone, also after a spreadsheet has taken it for a number. */
  cellFor(unit: Unit): string {
    const isOwn = (text: string | undefined): boolean =>
      Boolean(text) && this.names.findRoom(text ?? "", true).length === 1;
    return [unit.name, unit.globalId].find(isOwn) ?? unitName(unit);
  }
}
