import { didYouMean, foldCellText, foldName, listSome, type ModelKey } from "@sheaf/core";
import { isA, isSpace, type IfcClass, type IfcObject, type Model } from "@sheaf/model";
import { looksLikeGlobalId, stableGlobalId } from "./global-id.ts";
import type { RowFault, SheetRow } from "./read-sheet.ts";
import { ShareNames } from "./share-names.ts";
import type { Share } from "./share.ts";

/** A row with its zone and member found. */
export interface Assignment {
  number: number;
  zone: IfcObject;
  member: IfcObject;
  share: Share;
}

function ambiguous(text: string, found: IfcObject[]): string {
  const each = found.map(
    ({ globalId, ifcClass, name, longName, storey }) =>
      `${globalId} (${[ifcClass.name, name, longName, storey].filter(Boolean).join(", ")})`,
  );
  return `"${text}" fits ${found.length} objects; write the GlobalId of one: ${listSome(each)}`;
}

/** Finds what each row names. A zone that only the sheet names is made, with a step id below zero. */
export function matchRows(
  { objects }: Model,
  allRows: SheetRow[],
  { key, zoneClass }: { key: ModelKey; zoneClass: IfcClass },
): { assignments: Assignment[]; newZones: IfcObject[]; faults: RowFault[] } {
  const spaces = new ShareNames([...objects.values()].filter(isSpace));
  const zones = new ShareNames([...objects.values()].filter((object) => isA(object, "IfcZone")));
  const newZones: IfcObject[] = [];
  // A row with nothing but a first cell is a heading or a footnote, unless it declares an empty zone that another holds.
  const members = new Set(allRows.map(({ member }) => foldCellText(member.text)));
  const rows = allRows.filter(({ zone, member }) => member.text !== "" || members.has(foldCellText(zone.text)));
  for (const { zone } of rows) {
    if (looksLikeGlobalId(zone.text) || zones.find(zone.text).length > 0) continue;
    const globalId = stableGlobalId(key.portfolio, key.model, foldName(zone.text));
    const made = { stepId: -newZones.length - 1, ifcClass: zoneClass, globalId, name: zone.text.normalize() };
    newZones.push(made);
    zones.add(made);
  }

  const faults: RowFault[] = [];
  const byPair = new Map<string, Assignment>();
  const known = [...spaces.items, ...zones.items].flatMap(({ name, longName }) => [name ?? [], longName ?? []].flat());
  const match = ({ number, zone: zoneCell, member: memberCell, mayLackZeros, share }: SheetRow): string | undefined => {
    const [zone, ...otherZones] = zones.find(zoneCell.text);
    if (!zone) return `no zone has the GlobalId ${zoneCell.text}; write the zone's name`;
    if (otherZones.length > 0) return ambiguous(zoneCell.text, [zone, ...otherZones]);
    if (memberCell.text === "") return undefined;
    const found = [...spaces.findRoom(memberCell.text, mayLackZeros), ...zones.find(memberCell.text)];
    const [member, ...others] = found.filter((object) => object !== zone);
    if (!member && found.length > 0) return `the zone "${zoneCell.text}" cannot hold itself; name another member`;
    // Comparing thousands of wrong names with thousands of rooms would take minutes.
    if (!member)
      return `no space or zone is named "${memberCell.text}".${(faults.length < 200 && didYouMean(memberCell.text, known)) || " Check the name"}`;
    if (others.length > 0) return ambiguous(memberCell.text, [member, ...others]);
    if (share === undefined) return undefined;
    const earlier = byPair.get(`${member.stepId} ${zone.stepId}`);
    if (!earlier) byPair.set(`${member.stepId} ${zone.stepId}`, { number, zone, member, share });
    else if (earlier.share !== share || typeof share === "number")
      return `row ${earlier.number} already gives "${memberCell.text}" a share in "${zoneCell.text}"; keep one row`;
    return undefined;
  };
  for (const row of rows) {
    const fault = match(row);
    if (fault) faults.push({ number: row.number, fault });
  }
  return { assignments: [...byPair.values()], newZones, faults };
}
