// Says in words what a change of the share sheet, or a restore, would do.
import { foldName, listSome, plural, roundToDecimals } from "@sheaf/core";
import { matchObjects, type DiffRow, type Snapshot, type SnapshotObject } from "@sheaf/model";

/** One thing that a revision says, such as a room's share in a zone. */
interface Statement {
  subject: string;
  value: string;
}

const shareText = (share: string | number): string =>
  typeof share === "number" ? `${roundToDecimals(100 * share, 4)}%` : share === "plain" ? "in full" : share;

/** Lists what a revision says of its groups. Objects go by their step ids in `current`, and groups by their names. */
function statementsOf(snapshot: Snapshot, current: Snapshot): Map<string, Statement> {
  const objects = new Map(snapshot.objects.map((object) => [object.stepId, object]));
  const inCurrent = snapshot === current ? objects : matchObjects(current, snapshot);
  const keyOf = ({ kind, name = "", stepId, globalId }: SnapshotObject): string =>
    kind === "zone" || kind === "group"
      ? `"${foldName(name)}`
      : kind === "space"
        ? `#${inCurrent.get(stepId)?.stepId ?? globalId}`
        : `${globalId}`;
  const nameOf = ({ name, globalId }: SnapshotObject): string => name || (globalId ?? "");
  const statements = new Map<string, Statement>();
  function state(groupId: number, memberId: number, value: string): void {
    const group = objects.get(groupId);
    const member = objects.get(memberId);
    if (group && member)
      statements.set(`${keyOf(group)} ${keyOf(member)}`, { subject: `${nameOf(member)} in ${nameOf(group)}`, value });
  }
  // What a rule gives changes with the rooms, so the rule stands for it.
  for (const { group, member, factor, byRule } of snapshot.steps)
    if (!byRule) state(group, member, shareText(factor ?? "plain"));
  for (const { zone, member, share } of snapshot.sheet?.named ?? [])
    if (zone !== undefined && String(share).startsWith("by")) state(zone, member, String(share));
  for (const { zone, member, where, share } of snapshot.sheet?.rules ?? [])
    statements.set(JSON.stringify([zone, member, where]), {
      subject: `the rule "${where || member}" for ${zone || "no zone"}`,
      value: shareText(share),
    });
  for (const space of snapshot.objects.filter(({ isExcluded }) => isExcluded))
    statements.set(keyOf(space), { subject: nameOf(space), value: "excluded" });
  return statements;
}

/** Lists what was changed between `base` and `current`, and is otherwise in `next`, whose sheet was made from `base`. */
export function findLostChanges(base: Snapshot, current: Snapshot, next: Snapshot): string[] {
  const before = statementsOf(base, current);
  const now = statementsOf(current, current);
  const after = statementsOf(next, current);
  return [...new Set([...now.keys(), ...before.keys()])].flatMap((key) => {
    const value = now.get(key)?.value;
    const sheets = after.get(key);
    if (value === before.get(key)?.value || value === sheets?.value) return [];
    return `${(now.get(key) ?? sheets)?.subject}: ${value ?? "no longer there"} now, and ${sheets?.value ?? "not there"} in this sheet`;
  });
}

/** Says what goes with a revision's share sheet. Returns undefined where that has no row that applies. */
export function describeSheetLoss({ sheet, objects }: Snapshot): string | undefined {
  const rows = (sheet?.named.length ?? 0) + (sheet?.rules.length ?? 0) + (sheet?.systemRows?.length ?? 0);
  const groups = objects.filter(({ source }) => source === "sheet").map(({ name = "" }) => name);
  if (rows + groups.length === 0) return undefined;
  const gone = groups.length > 0 ? `, and with them ${listSome(groups)}` : "";
  return `The share sheet's ${plural(rows, "row")} ${rows === 1 ? "goes" : "go"}${gone}. Only the file's own assignments stay.`;
}

/** Sums a diff up, in a few sentences. */
export function describeDiff(rows: DiffRow[]): string[] {
  const areaText = (area: DiffRow["before"]): string =>
    typeof area === "number" ? `${roundToDecimals(area, 2)} m²` : "none";
  const told = new Set<DiffRow>();
  function tell(change: DiffRow["change"], title: string, textOf: (row: DiffRow) => string | null): string[] {
    const some = rows.filter((row) => row.change === change);
    for (const row of some) told.add(row);
    return some.length > 0
      ? [
          `${title}: ${listSome(
            some.map((row) => textOf(row) ?? "(no name)"),
            6,
          )}.`,
        ]
      : [];
  }
  const sentences = [
    ...tell("group removed", "Groups that go", ({ group }) => group),
    ...tell("group added", "Groups that come back", ({ group }) => group),
    ...tell(
      "area changed",
      "Areas that change",
      ({ group, before, after }) => `${group} from ${areaText(before)} to ${areaText(after)}`,
    ),
    ...tell("room removed", "Rooms that go", ({ member }) => member),
    ...tell("room added", "Rooms that come back", ({ member }) => member),
  ];
  const others = rows.length - told.size;
  if (others > 0)
    sentences.push(
      `${plural(others, sentences.length > 0 ? "further change" : "change")} in members, factors or names.`,
    );
  return sentences.length > 0 ? sentences : ["Rooms, groups, members and factors stay the same."];
}
