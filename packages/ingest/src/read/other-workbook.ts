import { SheafError, type Limits } from "@sheaf/core";
import { OtherWorkbook } from "@sheaf/ifc";
import { findHeader } from "@sheaf/leasing";
import { findFactHeader } from "@sheaf/portfolio";
import { readGrids, type Grids } from "@sheaf/tables";

const KINDS: [findItsHeader: (grids: Grids) => unknown, advice: string][] = [
  [findHeader, "It looks like a share sheet: give it to its model as one. `sheaf shares MODEL --set FILE` does that."],
  [findFactHeader, "It looks like a fact sheet: give it to its portfolio as one. `sheaf facts --set FILE` does that."],
];

/** Tells the sender of a workbook that is no COBie what it looks like. Any other error is thrown as it is. */
export async function explainOtherWorkbook(error: unknown, limits: Limits): Promise<never> {
  if (!(error instanceof OtherWorkbook)) throw error;
  const grids = await readGrids(error.bytes, limits.sheetBytes).catch(() => ({ grids: [] }));
  const [, advice = "It looks like no share sheet and no fact sheet either."] =
    KINDS.find(([findItsHeader]) => {
      try {
        return findItsHeader(grids);
      } catch {
        return false;
      }
    }) ?? [];
  throw new SheafError("NOT_IFC", `${error.message} ${advice}`);
}
