// A zone that a sheet makes is known by its name alone. So each revision records the units that were renamed on the plan, and
// those records tell which unit of one revision is which of another, also where a name has passed from one unit to the next.
import { foldCellText } from "@sheaf/core";

export interface UnitIdentity {
  globalId?: string | undefined;
  name?: string | undefined;
}

export interface Renaming {
  from: UnitIdentity;
  to: UnitIdentity;
}

/** A revision, as far as it tells of renamings. Those are a list in the order of their making, as JSON. */
interface Revision {
  number: number;
  restores: number | null;
  renamings: string | null;
}

export const parseRenamings = (json: string | null | undefined): Renaming[] => JSON.parse(json ?? "[]") as Renaming[];

/** Lists the revisions whose renamings hold in one revision, the earliest first. A restore undoes those since its original. */
function lineOf(revisions: Map<number, Revision>, number: number): Revision[] {
  const line: Revision[] = [];
  for (let here = revisions.get(number); here; here = revisions.get(here.restores ?? here.number - 1))
    if (here.restores === null && here.renamings !== null) line.push(here);
  return line.reverse();
}

/** Gives the renamings that lead from one revision's units to another's. */
export function renamingsBetween(revisions: Revision[], from: number, to: number): Renaming[] {
  const byNumber = new Map(revisions.map((revision) => [revision.number, revision]));
  const behind = lineOf(byNumber, from);
  const ahead = lineOf(byNumber, to);
  const onlyIn = (line: Revision[], other: Revision[]): Renaming[] =>
    line.filter((revision) => !other.includes(revision)).flatMap(({ renamings }) => parseRenamings(renamings));
  const undone = onlyIn(behind, ahead).map((one) => ({ from: one.to, to: one.from }));
  return [...undone.reverse(), ...onlyIn(ahead, behind)];
}

const hasSameName = (a: UnitIdentity, b: UnitIdentity): boolean =>
  foldCellText(a.name ?? "") === foldCellText(b.name ?? "");
const isSame = (a: UnitIdentity, b: UnitIdentity): boolean =>
  a.globalId && b.globalId ? a.globalId === b.globalId : hasSameName(a, b);

/** Gives a unit as it is after some renamings. Returns undefined if another unit has taken its name, so that it does not exist there. */
export function afterRenamings(unit: UnitIdentity, renamings: Renaming[]): UnitIdentity | undefined {
  let here = unit;
  for (const { from, to } of renamings) {
    if (isSame(from, here)) here = to;
    else if (isSame(to, here)) return undefined;
  }
  return here;
}
