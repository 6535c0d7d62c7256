// A zone that a sheet makes is known by its name alone. So each revision records the units that were renamed on the plan, and
// those records tell which unit of one revision is which of another, also where a name has passed from one unit to the next.
import { foldCellText } from "@sheaf/core";

export interface UnitIdentity {
  globalId?: string | undefined;
  name?: string | undefined;
}

/** The units that one revision renames, all at once. */
export type RenamingStep = { from: UnitIdentity; to: UnitIdentity }[];

/** A revision, as far as it tells of renamings. Those are a list of steps, as JSON. */
interface Revision {
  number: number;
  restores: number | null;
  renamings: string | null;
}

export const parseRenamings = (json: string | null | undefined): RenamingStep[] =>
  JSON.parse(json ?? "[]") as RenamingStep[];

/** Lists the revisions whose renamings hold in one revision, the earliest first. A restore undoes those since its original. */
function lineOf(revisions: Map<number, Revision>, number: number): Revision[] {
  const line: Revision[] = [];
  for (let here = revisions.get(number); here; here = revisions.get(here.restores ?? here.number - 1))
    if (here.restores === null && here.renamings !== null) line.push(here);
  return line.reverse();
}

/** Gives the steps that lead from one revision's units to another's. */
export function renamingsBetween(revisions: Revision[], from: number, to: number): RenamingStep[] {
  const byNumber = new Map(revisions.map((revision) => [revision.number, revision]));
  const behind = lineOf(byNumber, from);
  const ahead = lineOf(byNumber, to);
  const stepsOf = (line: Revision[], other: Revision[]): RenamingStep[] =>
    line.filter((revision) => !other.includes(revision)).flatMap(({ renamings }) => parseRenamings(renamings));
  const undone = stepsOf(behind, ahead).map((step) => step.map((one) => ({ from: one.to, to: one.from })));
  return [...undone.reverse(), ...stepsOf(ahead, behind)];
}

const hasSameName = (a: UnitIdentity, b: UnitIdentity): boolean =>
  foldCellText(a.name ?? "") === foldCellText(b.name ?? "");
const isSame = (a: UnitIdentity, b: UnitIdentity): boolean =>
  a.globalId && b.globalId ? a.globalId === b.globalId : hasSameName(a, b);

/** Gives a unit as it is after some steps. Returns undefined if another unit has taken its name, so that it does not exist there. */
export function afterRenamings(unit: UnitIdentity, steps: RenamingStep[]): UnitIdentity | undefined {
  let here = unit;
  for (const step of steps) {
    const now = here;
    const own = step.find(({ from }) => isSame(from, now));
    if (!own && step.some(({ to }) => isSame(to, now))) return undefined;
    here = own?.to ?? here;
  }
  return here;
}
