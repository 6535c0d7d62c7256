// Edits of single records, which leave every other byte of the file as it is.
import { slice, type Bytes } from "../input/byte-file.ts";
import type { Records } from "../step/records.ts";
import { stringEnd } from "../step/strings.ts";

export interface Original {
  file: Bytes;
  fromXml: boolean;
  dataEnd: number;
  records: Records;
}

/** An edit replaces the bytes from `start` to `end` with `text`. */
export type Edit = [start: number, end: number, text: string];

/** Returns the offsets of a relationship's first list, its members, within its attributes. */
function memberList(body: string): [number, number] {
  const bytes = Buffer.from(`${body};   `, "latin1");
  let start = 0;
  for (let offset = 1; offset < body.length; offset++) {
    if (body[offset] === "'") offset = stringEnd(bytes, offset, bytes.length) - 1;
    else if (body.startsWith("/*", offset)) offset = body.indexOf("*/", offset + 2) + 1;
    else if (body[offset] === "(" && /,(\s|\/\*[^]*?\*\/)*$/.test(body.slice(0, offset))) start = offset;
    else if (body[offset] === ")" && start > 0) return [start, offset + 1];
  }
  throw new Error("A relationship has no list of members.");
}

/** The whole statement of a record, with its line end where it has a line of its own. */
function statementAround({ file, records: { index } }: Original, slot: number): [number, number] {
  const open = index.offsetAt(slot);
  const close = index.offsetAt(slot) + index.lengthAt(slot);
  const from = slot > 0 ? index.offsetAt(slot - 1) + index.lengthAt(slot - 1) : 0;
  const blanked = (start: number, length: number): string =>
    slice(file, start, length)
      .toString("latin1")
      .replace(/\/\*[^]*?\*\//g, (comment) => "/".repeat(comment.length));
  const before = blanked(from, open - from);
  const start = before.lastIndexOf("#");
  const ending = (/[\r\n]/.test(before.charAt(start - 1)) ? /^[^;]*;[ \t]*(\r\n|\r|\n)?/ : /^[^;]*;/).exec(
    blanked(close, 2 ** 16),
  );
  return [from + start, close + (ending?.[0].length ?? 0)];
}

export function deleteRecord(original: Original, id: number): Edit {
  return [...statementAround(original, original.records.index.slotOf(id)), ""];
}

/** `list` is a bracketed list of references. */
export function replaceMembers({ records }: Original, id: number, list: string): Edit {
  const { index } = records;
  const slot = index.slotOf(id);
  const [start, end] = memberList(records.textAt(slot));
  return [index.offsetAt(slot) + start, index.offsetAt(slot) + end, list];
}
