import { matchObjects, roomChanges, roomTotals, type RoomTotals } from "@sheaf/model";
import type { Asked, Question, RowOf } from "./src/question.ts";

/** A revision, as far as it is kept. That of a removed model may have nothing but its number and totals. */
interface Side extends RoomTotals {
  number: number;
  sha256: string | null;
  entry: string | null;
  sheetSha256: string | null;
  snapshot: string | null;
}

type Found = Pick<RowOf<"changes">, "portfolio" | "model" | "change" | "changedAt" | "isRestorable"> &
  Record<"earlier" | "later", Side | null>;
type ReadSnapshot = Asked["readSnapshot"];

const hasSameFile = (a: Side, b: Side): boolean => a.sha256 !== null && a.sha256 === b.sha256 && a.entry === b.entry;

/** An earlier reader stored no totals with a revision. Its snapshot may hold them. */
async function withTotals(side: Side | null, read: ReadSnapshot): Promise<Side | null> {
  const snapshot = side?.rooms === null ? await read(side.snapshot) : undefined;
  return side && snapshot ? { ...side, ...roomTotals(snapshot) } : side;
}

async function countRooms(
  earlier: Side | null,
  later: Side | null,
  read: ReadSnapshot,
): Promise<[added: number | null, removed: number | null]> {
  if (!earlier || !later) return [later ? later.rooms : 0, earlier ? earlier.rooms : 0];
  if (hasSameFile(earlier, later)) return [0, 0];
  const before = await read(earlier.snapshot);
  const after = before && (await read(later.snapshot));
  if (!before || !after) return [null, null];
  const { added, removed } = roomChanges(before, after, matchObjects(before, after));
  return [added.length, removed.length];
}

export default {
  checks: () => [{ whyEmpty: () => "No model differs between those times.", warnings: () => [] }],
  async *rows(run, cypher, { readSnapshot }) {
    for await (const found of run(cypher) as AsyncIterable<Found>) {
      const { portfolio, model, change, changedAt, isRestorable } = found;
      const earlier = await withTotals(found.earlier, readSnapshot);
      const later = await withTotals(found.later, readSnapshot);
      if (
        earlier &&
        later &&
        hasSameFile(earlier, later) &&
        earlier.sheetSha256 === later.sheetSha256 &&
        earlier.area === later.area
      )
        continue;
      const [roomsAdded, roomsRemoved] = await countRooms(earlier, later, readSnapshot);
      const areas = { areaBefore: earlier?.area ?? null, areaAfter: later?.area ?? null };
      const revisions = { revisionBefore: earlier?.number ?? null, revisionAfter: later?.number ?? null };
      yield { portfolio, model, change, ...areas, roomsAdded, roomsRemoved, changedAt, ...revisions, isRestorable };
    }
  },
} satisfies Question<"changes">;
