import { limitExceeded, listSome, SheafError, type Limits } from "@sheaf/core";
import { WORKSHEETS, type FindingLog, type WorksheetName } from "@sheaf/model";
import { readWorksheets, type Grid } from "@sheaf/tables";
import { slice, type Bytes } from "../input/byte-file.ts";
import { OtherWorkbook } from "../input/other-workbook.ts";
import { Worksheet, worksheetMeant, type Workbook } from "./worksheet.ts";

/** One worksheet named Zone or System may be a share sheet. */
function isCobie(names: string[]): boolean {
  const known = new Set(names.flatMap((name) => worksheetMeant(name) ?? []));
  return known.has("Space") || known.has("Component") || known.has("Facility");
}

async function read(
  file: Bytes,
  limits: Limits,
  isWanted: (name: string) => boolean,
): ReturnType<typeof readWorksheets> {
  const tooLarge = (): SheafError => limitExceeded(limits, "workbookBytes");
  if (file.size > limits.workbookBytes) throw tooLarge();
  try {
    return await readWorksheets(slice(file, 0, file.size), { isWanted, maxBytes: limits.workbookBytes, tooLarge });
  } catch (error) {
    if (!(error instanceof SheafError) || error.code !== "BAD_SHEET") throw error;
    throw /password/.test(error.message)
      ? new SheafError("NOT_IFC", "The workbook has a password. Save it without one.")
      : new SheafError("MALFORMED", "The workbook is damaged or cut short. Copy or download it again.", {
          cause: error,
        });
  }
}

/** Tells by the names of its worksheets whether a workbook is meant as COBie. */
export async function hasCobieWorksheets(file: Bytes, limits: Limits): Promise<boolean> {
  return isCobie((await read(file, limits, () => false)).names);
}

/** A second worksheet of one kind may be a copy of the first, or go on from it. */
function onlyGrid(name: WorksheetName, grids: Grid[], findings: FindingLog): Grid | undefined {
  const filled = grids.filter((grid) => worksheetMeant(grid.name) === name && grid.rows.length > 0);
  const chosen = filled.find((grid) => grid.name === name) ?? filled[0];
  for (const other of filled.filter((grid) => grid !== chosen && grid.rows.length > 1))
    findings.add(
      "MALFORMED_RECORD",
      null,
      `The worksheet "${other.name}" is left out, since "${chosen?.name}" is read. Move its rows there, or delete it.`,
    );
  return chosen;
}

/** Reads the worksheets that Sheaf knows. Throws NOT_IFC for any other workbook, and for a template that is still empty. */
export async function openCobie(file: Bytes, limits: Limits, findings: FindingLog): Promise<Workbook> {
  const { names, grids } = await read(file, limits, (name) => worksheetMeant(name) !== undefined);
  const worksheets = WORKSHEETS.map((name) => new Worksheet(name, onlyGrid(name, grids, findings), findings));
  const workbook = Object.fromEntries(worksheets.map((worksheet) => [worksheet.name, worksheet])) as Workbook;
  const { Facility, Floor, Space, Type, Component } = workbook;
  if (![Facility, Space, Component].some(({ isPresent }) => isPresent))
    throw new OtherWorkbook(
      listSome(
        names.map((name) => `"${name.slice(0, 40)}"`),
        5,
      ),
      slice(file, 0, file.size),
    );
  if ([Floor, Space, Type, Component].every(({ rows }) => rows.length === 0))
    throw new SheafError(
      "NOT_IFC",
      "This COBie workbook has no floor, space, type or component. Fill it in, or export it again.",
    );
  return workbook;
}
