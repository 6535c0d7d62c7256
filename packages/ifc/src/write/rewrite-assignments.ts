import { SheafError } from "@sheaf/core";
import { describe, type IfcObject, type Relationship } from "@sheaf/model";
import { chunksOf, slice, type Bytes } from "../input/byte-file.ts";
import type { Records } from "../step/records.ts";
import { encodeString, stringEnd } from "../step/strings.ts";
import { Reference } from "../step/values.ts";

/** What a share sheet changes in a model. Step ids below zero are those of its own zones. */
export interface Rewrite {
  zones: IfcObject[];
  added: Relationship[];
  /** The members that leave each of the file's relationships, by its step id. */
  removed: Map<number, Set<number>>;
}

interface Original {
  file: Bytes;
  fromXml: boolean;
  dataEnd: number;
  records: Records;
}

/** An edit replaces the bytes from `start` to `end` with `text`. */
type Edit = [start: number, end: number, text: string];

/** A real has a decimal point, also before its exponent. */
const real = (value: number): string =>
  String(value)
    .toUpperCase()
    .replace(/^(-?\d+)(E|$)/, "$1.$2");

/** Returns the offsets of an assignment's first list, its members, within its attributes. */
function memberList(body: string): [number, number] {
  const bytes = Buffer.from(`${body};   `, "latin1");
  let start = 0;
  for (let offset = 1; offset < body.length; offset++) {
    if (body[offset] === "'") offset = stringEnd(bytes, offset, bytes.length) - 1;
    else if (body.startsWith("/*", offset)) offset = body.indexOf("*/", offset + 2) + 1;
    else if (body[offset] === "(" && /,(\s|\/\*[^]*?\*\/)*$/.test(body.slice(0, offset))) start = offset;
    else if (body[offset] === ")" && start > 0) return [start, offset + 1];
  }
  throw new Error("An assignment has no list of members.");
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

function check({ fromXml, records }: Original, { added, zones }: Rewrite): void {
  if (fromXml)
    throw new SheafError(
      "REFUSED",
      "The model was imported as ifcXML, which Sheaf does not write. Import it as STEP (.ifc), then export it.",
    );
  const factored = added.find(({ properties }) => properties.factor !== undefined);
  if (factored && records.schema.name === "IFC2X3") {
    const zone = zones.find(({ stepId }) => stepId === factored.end);
    throw new SheafError(
      "REFUSED",
      `IFC2X3 cannot hold a factor, and the share sheet has one in ${zone ? describe(zone) : `zone #${factored.end}`}. Import the model as IFC4, or leave all shares empty.`,
    );
  }
}

function editsFor(original: Original, { zones, added, removed }: Rewrite): Edit[] {
  const { records, file, dataEnd } = original;
  const { index, schema } = records;
  let lastId = index.highestId;
  const zoneIds = new Map(zones.map(({ stepId }) => [stepId, ++lastId]));
  const list = (ids: number[]): string => `(${ids.map((id) => `#${zoneIds.get(id) ?? id}`).join()})`;
  // IFC2X3 requires an owner history.
  const history = schema.name === "IFC2X3" ? (records.idsOf("IfcOwnerHistory").map((id) => `#${id}`)[0] ?? "$") : "$";
  const lines = zones.map(({ stepId, globalId = "", name = "" }) => {
    return `#${zoneIds.get(stepId)}=IFCZONE(${encodeString(globalId)},${history},${encodeString(name)},$,$${schema.name === "IFC2X3" ? "" : ",$"});`;
  });
  const edits: Edit[] = [];
  const pending = new Set(added);
  for (const assignment of records.read(records.idsOf("IfcRelAssignsToGroup"))) {
    const [group] = records.targets(assignment, "RelatingGroup");
    // IFC2X3 allows a group one relationship, so there the sheet's members join the file's.
    const mayJoin =
      schema.name === "IFC2X3" &&
      assignment.misfits.length === 0 &&
      assignment.get("Factor") === null &&
      assignment.list("RelatedObjects").length > 0;
    const joining = mayJoin ? [...pending].find(({ end }) => end === group) : undefined;
    if (!joining && !removed.has(assignment.id)) continue;
    if (joining) pending.delete(joining);
    const listed = assignment.list("RelatedObjects").flatMap((item) => (item instanceof Reference ? item.id : []));
    const members = listed.filter((id) => !removed.get(assignment.id)?.has(id)).concat(joining?.starts ?? []);
    const slot = index.slotOf(assignment.id);
    const [start, end] = memberList(records.textAt(slot));
    edits.push(
      members.length > 0
        ? [index.offsetAt(slot) + start, index.offsetAt(slot) + end, list(members)]
        : [...statementAround(original, slot), ""],
    );
  }
  for (const {
    globalId = "",
    starts,
    end,
    properties: { factor },
  } of pending) {
    const attributes = `${encodeString(globalId)},${history},$,$,${list(starts)},$,#${zoneIds.get(end) ?? end}`;
    lines.push(
      `#${++lastId}=${factor === undefined ? `IFCRELASSIGNSTOGROUP(${attributes})` : `IFCRELASSIGNSTOGROUPBYFACTOR(${attributes},${real(factor)})`};`,
    );
  }
  const lineEnd = /\r\n|\r|\n/.exec(slice(file, 0, 2 ** 16).toString("latin1"))?.[0] ?? "\n";
  const at = dataEnd + (/^[ \t]*(\r\n|\r|\n)/.exec(slice(file, dataEnd, 200).toString("latin1"))?.[0].length ?? 0);
  return [...edits, [at, at, lines.map((line) => line + lineEnd).join("")]];
}

/** Writes a share sheet's zones and assignments into a STEP file as real records. All else stays byte for byte. */
export function rewriteAssignments(original: Original, changes: Rewrite): Iterable<Buffer> {
  check(original, changes);
  const edits = editsFor(original, changes);
  return (function* copy(): Generator<Buffer> {
    let position = 0;
    for (const [start, end, text] of edits) {
      yield* chunksOf(original.file, position, start);
      yield Buffer.from(text);
      position = end;
    }
    yield* chunksOf(original.file, position);
  })();
}
