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

/** Gives a row for each building, then one for each name of rooms without a use. It sets nothing until it is filled in. */
export function startingFacts(
  buildings: (Sized & { building: string })[],
  unknownUses: (Sized & { where: string | null })[],
): { columns: Column[]; rows: Row[] } {
  const columns: Column[] = [
    ...textColumns(["building", "where", "region", "use"]),
    { name: AREA, type: "area" },
    { name: ROOMS, type: "integer" },
  ];
  const row = (building: string | null, where: string | null, { area, rooms }: Sized): Row => ({
    building,
    where,
    region: null,
    use: null,
    [AREA]: area,
    [ROOMS]: rooms,
  });
  const rows = [
    ...buildings.map((one) => row(one.building, null, one)),
    ...unknownUses.flatMap((one) => (one.where === null ? [] : [row(null, one.where, one)])),
  ];
  return { columns, rows };
}

/** Gives a sheet's rows with one more for each of these rules. An earlier row of the same rule loses its use. */
export function addUses(
  sheet: FactSheet | undefined,
  uses: { where: string; use: string }[],
): { columns: Column[]; rows: Row[] } {
  const { keys = [], rows = [] } = sheet ?? {};
  const added = new Set(uses.map(({ where }) => foldCellText(where)));
  const earlier = rows.flatMap(({ building, model, where, values }): Row[] => {
    const isReplaced = building + model === "" && added.has(foldCellText(where));
    const cells = values
      .map(([index, value]) => [keys[index] ?? "", value] as const)
      .filter(([key]) => !isReplaced || (key !== "use" && key !== "useGroup"));
    return cells.length > 0 ? [{ building, model, where, ...Object.fromEntries(cells) }] : [];
  });
  return {
    columns: textColumns([...new Set(["building", "model", "where", "use", ...keys])]),
    rows: [...earlier, ...uses],
  };
}
