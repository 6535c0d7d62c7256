// Turns edits on the plan into a share sheet: the stored one's rules and rows, with rows that name what was edited.
import { SheafError, type Warning } from "@sheaf/core";
import { fileModelOf, type Snapshot } from "@sheaf/model";
import { changeTenant } from "./change-tenant.ts";
import type { Renaming } from "./leases/renamings.ts";
import { lettingOf, type Letting } from "./letting-of.ts";
import { identityOf, SheetEditor, type EditedSheet, type EditOptions } from "./sheet-editor.ts";

/** Replaces what the whole's tenants hold of these spaces. With no shares, they are vacant. */
export interface SpacesEdit {
  spaces: number[];
  /** A tenant is a zone's name or GlobalId. A share is a factor, `plain`, `by area` or `by storey area`. */
  shares: { tenant: string; share: string | number }[];
  exclude?: boolean;
}

/** Renames a tenant, or with null removes it. */
export interface TenantEdit {
  tenant: string;
  name: string | null;
}

export type LettingEdit = SpacesEdit | TenantEdit;

export interface LettingEdits {
  /** The zone that holds the tenants, by name or GlobalId. A new name makes it. */
  within: string;
  edits: LettingEdit[];
}

export interface EditedLetting {
  csv: Buffer;
  letting: Letting & { warnings: Warning[] };
  renamings: Renaming[];
}

/** A tenant of the sheet's own goes with its last room, so that a misspelt one does not stay on the statement. */
function dropEmptied(editor: SheetEditor, candidates: Set<number | undefined>): void {
  const ruled = new Set(editor.snapshot.steps.filter(({ byRule }) => byRule).map(({ group }) => group));
  const holding = new Set(editor.named.filter(({ share }) => share !== "none").map(({ zone }) => zone));
  const isEmptied = (stepId: number | undefined): boolean =>
    stepId !== undefined && stepId < 0 && candidates.has(stepId) && !holding.has(stepId) && !ruled.has(stepId);
  editor.drop(({ zone, member }) => isEmptied(zone) || isEmptied(member));
}

async function editSpaces(editor: SheetEditor, edits: SpacesEdit[]): Promise<EditedSheet> {
  const { tenants, whole } = editor;
  const latest = new Map(edits.flatMap((edit) => edit.spaces.map((space) => [space, edit] as const)));
  const holders = new Set(editor.named.filter(({ member }) => latest.has(member)).map(({ zone }) => zone));
  editor.drop(({ zone, member }) => latest.has(member) && (zone === undefined || tenants.has(zone)));
  for (const [space, { shares, exclude }] of latest) {
    if (!editor.fileModel.floor.spaces.has(space))
      throw new SheafError("BAD_USAGE", `#${space} is no space of this revision. Load the model again.`);
    if (exclude) editor.put(undefined, space, "exclude");
    for (const { tenant, share } of shares) {
      const { stepId } = editor.tenantNamed(tenant);
      if (!tenants.has(stepId)) editor.put(whole.stepId, stepId, "plain");
      tenants.add(stepId);
      editor.put(stepId, space, share);
    }
  }
  dropEmptied(editor, holders);

  // Where the file or a rule still gives an edited space to another tenant, a row must say `none`.
  const { model } = (await editor.apply(false)).applied;
  const tenantsById = new Map(
    editor.zones.items.filter(({ stepId }) => tenants.has(stepId)).map((zone) => [identityOf(zone), zone.stepId]),
  );
  for (const { type, starts, end } of model.relationships) {
    const zone = model.objects.get(end);
    const tenant = type === "ASSIGNED_TO" && zone ? tenantsById.get(identityOf(zone)) : undefined;
    if (tenant === undefined) continue;
    for (const space of starts)
      if (latest.has(space) && editor.shareOf(tenant, space) === undefined) editor.put(tenant, space, "none");
  }
  return editor.apply(true);
}

/** The person at the plan has no sheet before them, so its row numbers are left out. */
function warningsOf({ findings }: EditedSheet): Warning[] {
  return findings
    .list()
    .slice(0, 5)
    .map(({ code, message }) => ({ code, message: message.replace(/^Row \d+ of the share sheet: /, "") }));
}

/** The share sheet that these edits make of a revision's, as CSV, and what it gives. It needs only the snapshot. */
export async function editLetting(
  snapshot: Snapshot,
  { within, edits }: LettingEdits,
  options: EditOptions,
): Promise<EditedLetting> {
  const fileModel = fileModelOf(snapshot, options.limits);
  if (!fileModel)
    throw new SheafError(
      "REFUSED",
      "An older Sheaf read this model. Have it read again before letting it on the plan. `sheaf refresh` does that.",
    );
  let editor = new SheetEditor(snapshot, fileModel, within, options);
  const whole = identityOf(editor.whole);
  const renamings: Renaming[] = [];
  let ofSpaces: SpacesEdit[] = [];
  for (const edit of edits) {
    if ("spaces" in edit) {
      ofSpaces.push(edit);
      continue;
    }
    if (ofSpaces.length > 0) editor = editor.after(await editSpaces(editor, ofSpaces));
    ofSpaces = [];
    const { old, isMerged } = changeTenant(editor, edit.tenant, edit.name ?? undefined);
    if (edit.name !== null && !isMerged)
      renamings.push({ from: { globalId: old.globalId, name: old.name }, to: { name: edit.name.trim().normalize() } });
    editor = editor.after(await editor.apply(true));
  }
  const edited = await editSpaces(editor, ofSpaces);
  const letting = lettingOf(edited.applied.model, (zone) => identityOf(zone) === whole);
  return {
    csv: edited.csv,
    letting: { ...letting, warnings: warningsOf(edited) },
    renamings,
  };
}
