// Renames or removes a tenant, by rows of the share sheet. A zone of the file stays, with nothing in it and in no whole.
import { SheafError } from "@sheaf/core";
import type { SnapshotObject } from "@sheaf/model";
import type { SheetEditor } from "./sheet-editor.ts";

type Share = string | number;

/** Two tenants that become one hold what both held. */
function merged(own: Share | undefined, other: Share): Share {
  if (own === undefined || own === "none") return other;
  if (typeof own === "number" && typeof other === "number") return Number((own + other).toPrecision(15));
  return other === "plain" ? other : own;
}

/** Gives the share of each member of a zone, or of the zone in each of its holders, that a row or the file states. */
function sharesOf(editor: SheetEditor, stepId: number, side: "members" | "holders"): Map<number, Share> {
  const shares = new Map<number, Share>();
  function add(zone: number | undefined, member: number, share: Share): void {
    if (zone !== undefined && (side === "members" ? zone : member) === stepId)
      shares.set(side === "members" ? member : zone, share);
  }
  const { floor } = editor.fileModel;
  const zones = new Set(editor.zones.items.map((zone) => zone.stepId));
  for (const { group, member, factor, byRule } of editor.snapshot.steps)
    if (!byRule && zones.has(group) && (zones.has(member) || floor.spaces.has(member)))
      add(group, member, factor ?? "plain");
  for (const { zone, member, share } of editor.named) add(zone, member, share);
  return shares;
}

function changeRules(editor: SheetEditor, old: SnapshotObject, name: string | undefined): void {
  const isOld = (cell: string): boolean => cell !== "" && editor.zones.find(cell).includes(old);
  const hasRule = editor.rules.some(({ zone }) => isOld(zone));
  if (!hasRule && editor.snapshot.steps.some(({ group, byRule }) => byRule && group === old.stepId))
    throw new SheafError(
      "REFUSED",
      `A rule of the share sheet names "${old.name}" after its rooms. Change that rule, or the rooms.`,
    );
  editor.rules = editor.rules.flatMap((rule) =>
    !isOld(rule.zone) ? rule : name === undefined ? [] : { ...rule, zone: name },
  );
}

/** With no name, the tenant is removed, and its rooms are vacant. With another tenant's name, the two become one. */
export function changeTenant(
  editor: SheetEditor,
  tenant: string,
  name: string | undefined,
): { old: SnapshotObject; isMerged: boolean } {
  const old = editor.tenantNamed(tenant);
  if (!editor.tenants.has(old.stepId))
    throw new SheafError("NOT_FOUND", `"${editor.whole.name}" has no tenant "${tenant}". Load the model again.`);
  const target = name === undefined ? undefined : editor.tenantNamed(name);
  if (target === old && old.stepId >= 0)
    throw new SheafError(
      "REFUSED",
      `A sheet takes "${name}" for the file's own "${old.name}". Choose a name that differs in more.`,
    );
  changeRules(editor, old, target && target.stepId >= 0 ? (target.globalId ?? name) : name);
  if (target === old) {
    editor.snapshot.objects[editor.snapshot.objects.indexOf(old)] = { ...old, name };
    return { old, isMerged: false };
  }

  const members = sharesOf(editor, old.stepId, "members");
  const holders = sharesOf(editor, old.stepId, "holders");
  editor.drop(({ zone, member }) => zone === old.stepId || member === old.stepId);
  for (const {
    starts: [member = 0],
    end,
  } of editor.fileModel.relationships) {
    const isRoomOrZone = editor.fileModel.floor.spaces.has(member) || members.has(member);
    if ((end === old.stepId && isRoomOrZone) || (member === old.stepId && holders.has(end)))
      editor.put(end, member, "none");
  }
  if (target) {
    const targetsMembers = sharesOf(editor, target.stepId, "members");
    const targetsHolders = sharesOf(editor, target.stepId, "holders");
    for (const [member, share] of members) {
      // A row that says none may be there to beat a rule, which now names the target.
      if (share !== "none") editor.put(target.stepId, member, merged(targetsMembers.get(member), share));
      else if (!targetsMembers.has(member) && editor.rules.length > 0) editor.put(target.stepId, member, share);
    }
    for (const [holder, share] of holders)
      if (share !== "none" && (targetsHolders.get(holder) ?? "none") === "none")
        editor.put(holder, target.stepId, share);
  }
  return { old, isMerged: target !== undefined && editor.tenants.has(target.stepId) };
}
