// The fact sheets that Sheaf writes: one to start from, and the one that holds the uses which were given on the page.
import { foldCellText, type Column, type Row } from "@sheaf/core";
import { USES } from "@sheaf/model";
import { NOTE_COLUMNS } from "./fact-header.ts";
import type { FactSheet } from "./fact-sheet.ts";

export const FACTS_HELP = {
  title: "How to fill it in",
  lines: [
    "The columns building, model and where pick. Every other column is a key: add your own, such as energy cost. The two columns in brackets are not read.",
    "A row without where gives its keys to a building. A row with where gives them to the rooms that its rule picks, such as: longName = Office* and storey = Ground floor.",
    `use, in a row with where: one of ${USES.join(", ")}; or a word of your own.`,
    "An empty cell sets nothing, and a later row beats an earlier one.",
    "Save this workbook, and apply it with `sheaf facts --portfolio NAME --set FILE`, or upload it on the page. A sheet of the same name is replaced.",
  ],
};

const [AREA = "", ROOMS = ""] = NOTE_COLUMNS;
const textColumns = (names: string[]): Column[] => names.map((name) => ({ name, type: "text" }));

interface Sized {
  area: number | null;
  rooms: number;
}

/** Gives a stored sheet's rows as cells. */
function cellsOf({ keys, rows }: FactSheet): (Row & Record<"building" | "model" | "where", string>)[] {
  return rows.map(({ building, model, where, values }) => ({
    ...Object.fromEntries(values.map(([index, value]) => [keys[index] ?? "", value])),
    building,
    model,
    where,
  }));
}

/**
 * Gives a row for each building, then one for each name of rooms without a use. Those set nothing until they are filled in. The
 * rows of the sheet that it will replace come first, so that none of them is lost.
 */
export function startingFacts(
  buildings: (Sized & { building: string })[],
  unknownUses: (Sized & { where: string | null })[],
  replaced?: FactSheet,
): { columns: Column[]; rows: Row[] } {
  const kept = replaced ? cellsOf(replaced) : [];
  const picks = ["building", ...(kept.some(({ model }) => model !== "") ? ["model"] : []), "where"];
  const keys = [...new Set([...(replaced?.keys ?? ["region"]), "use"])];
  const columns: Column[] = [
    ...textColumns(picks),
    ...keys.map((name) => ({ name })),
    { name: AREA, type: "area" },
    { name: ROOMS, type: "integer" },
  ];
  const empty = Object.fromEntries(columns.map(({ name }) => [name, null]));
  const named = new Set(kept.filter(({ where }) => where === "").map(({ building }) => foldCellText(building)));
  const sized = ({ area, rooms }: Sized): Row => ({ [AREA]: area, [ROOMS]: rooms });
  const rows: Row[] = [
    ...kept,
    ...buildings
      .filter(({ building }) => !named.has(foldCellText(building)))
      .map((one) => ({ building: one.building, ...sized(one) })),
    ...unknownUses.filter(({ where }) => where !== null).map((one) => ({ where: one.where, ...sized(one) })),
  ];
  return { columns, rows: rows.map((row) => ({ ...empty, ...row })) };
}

/** Gives a sheet's rows with one more for each of these rules. An earlier row of the same rule loses its use. */
export function addUses(
  sheet: FactSheet | undefined,
  uses: { where: string; use: string }[],
): { columns: Column[]; rows: Row[] } {
  const added = new Set(uses.map(({ where }) => foldCellText(where)));
  const earlier = (sheet ? cellsOf(sheet) : []).map((row) =>
    row.building + row.model === "" && added.has(foldCellText(row.where)) ? { ...row, use: null, useGroup: null } : row,
  );
  const names = new Set(["building", "model", "where", "use", ...(sheet?.keys ?? [])]);
  return { columns: textColumns([...names]), rows: [...earlier, ...uses] };
}
