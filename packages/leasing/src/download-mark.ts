// A downloaded share sheet says in each row which revision it shows, so that sending it back cannot undo later ones unseen.
import type { Column } from "@sheaf/core";
import type { GridRow } from "@sheaf/tables";

export const MARK_COLUMN: Column = {
  name: "downloaded at",
  type: "id",
  valueType: "string",
  description: "the revision that the sheet shows",
};

/** The start of the job's id tells a revision from that of another model with the same number. */
export const markOf = ({ number, job }: { number: number; job: string }): string => `r${number}-${job.slice(0, 6)}`;

export const revisionOfMark = (mark: string): number => parseInt(mark.slice(1));

/** Where rows of several downloads are pasted together, the oldest counts. */
export function findMark(header: GridRow, rows: GridRow[]): string | undefined {
  const [column = -1] = [...header.cells].find(([, { text }]) => text.toLowerCase() === MARK_COLUMN.name) ?? [];
  const texts = new Set(rows.map(({ cells }) => cells.get(column)?.text.toLowerCase() ?? ""));
  return [...texts]
    .filter((text) => /^r\d+-[\da-f]{6}$/.test(text))
    .sort((a, b) => revisionOfMark(a) - revisionOfMark(b))[0];
}
