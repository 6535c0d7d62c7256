import { didYouMean, foldCellText, listSome, roundToDecimals } from "@sheaf/core";
import { isSpace, type Binding, type IfcObject, type Model, type Snapshot, type SnapshotSheet } from "@sheaf/model";
import { looksLikeGlobalId } from "./global-id.ts";
import type { Sheet, SheetRow } from "./read-sheet.ts";
import { RowError } from "./row-error.ts";
import { ShareNames } from "./share-names.ts";

/** Comparing thousands of wrong names with thousands of rooms would take minutes. */
const MAX_SUGGESTIONS = 200;

export function ambiguous(text: string, found: IfcObject[]): RowError {
  const each = found.map(
    ({ globalId, ifcClass, name, longName, description, storey }) =>
      `${globalId} (${[ifcClass.name, name, longName, description, storey].filter(Boolean).join(", ")})`,
  );
  return new RowError(`"${text}" fits ${found.length} objects; write the GlobalId of one: ${listSome(each)}`);
}

const bindingOf = ({ globalId, name, longName, area }: Binding): Binding => ({ globalId, name, longName, area });

/** Whoever reads this may no longer have the sheet, so it says whose room has gone, and how large that was. */
function lapsed({ zone, member, share }: SheetRow, { name, longName, area }: Binding): RowError {
  const space = `the space "${name ?? member}"`;
  const facts = [
    longName !== name && longName,
    area !== undefined && `${roundToDecimals(area, 2)} m²`,
    typeof share === "number" && `held at ${roundToDecimals(100 * share, 2)}%`,
  ].filter(Boolean);
  const isHeld = zone !== "" && share !== "none";
  const loss = `"${zone}" has lost ${space}${facts.length > 0 ? ` (${facts.join(", ")})` : ""}, which is no longer in the model.`;
  return new RowError(`${space} is no longer in the model`, isHeld ? loss : undefined);
}

/** The spaces that a stored sheet's rows named in the revision that it last applied to. */
export function bindingsOf({ sheet, objects }: Snapshot, { rows }: Sheet): SnapshotSheet["bindings"] {
  if (sheet) return sheet.bindings;
  // Reader version 1 kept no bindings, so the spaces are looked up by name, as it did.
  const spaces = new ShareNames(objects.filter(({ kind }) => kind === "space"));
  return Object.fromEntries(
    rows.flatMap(({ number, member }) => {
      const [space, another] = spaces.findRoom(member, false);
      return space && !another ? [[number, bindingOf(space)]] : [];
    }),
  );
}

/** Finds the space or zone that a row names. A stored row follows the space that it once named. */
export class SheetMembers {
  /**
   * The space that each row names, by row number. A row whose space has gone keeps its binding, in case the space comes
   * back.
   */
  readonly bindings: SnapshotSheet["bindings"];
  private readonly spaces: ShareNames<IfcObject>;
  private readonly boundIds: Set<string | undefined>;
  private suggestions = 0;

  constructor(
    { objects }: Model,
    private readonly zones: ShareNames<IfcObject>,
    private readonly earlier: SnapshotSheet["bindings"] = {},
  ) {
    this.spaces = new ShareNames([...objects.values()].filter(isSpace));
    this.bindings = { ...earlier };
    this.boundIds = new Set(Object.values(earlier).map(({ globalId }) => globalId));
    this.boundIds.delete(undefined);
  }

  find(row: SheetRow, zone?: IfcObject): IfcObject {
    const binding = this.earlier[row.number];
    const found = binding
      ? this.follow(row, binding)
      : [...this.spaces.findRoom(row.member, row.mayLackZeros), ...this.zones.find(row.member)];
    const [member, ...others] = found.filter((object) => object !== zone);
    if (!member && found.length > 0)
      throw new RowError(`the zone "${row.zone}" cannot hold itself; name another member`);
    if (!member && binding) throw lapsed(row, binding);
    if (!member && looksLikeGlobalId(row.member))
      throw new RowError(
        `no space or zone has the GlobalId ${row.member}. That of a sheet's own zone changes with its name, as when a spreadsheet makes 7 of 007; check the names`,
      );
    if (!member) throw new RowError(`no space or zone is named "${row.member}".${this.suggest(row.member)}`);
    if (others.length > 0) throw ambiguous(row.member, [member, ...others]);
    if (isSpace(member)) this.bindings[row.number] = bindingOf(member);
    return member;
  }

  /**
   * Finds a bound space by GlobalId, or else by its exact name. A name never leads to a space that another row is bound
   * to.
   */
  private follow({ member }: SheetRow, { globalId = "", name, longName }: Binding): IfcObject[] {
    const sameId = this.spaces.find(globalId).filter((space) => space.globalId === globalId);
    if (sameId.length > 1) return sameId.filter((space) => space.name === name && space.longName === longName);
    if (sameId.length > 0) return sameId;
    const isByLongName =
      foldCellText(member) === foldCellText(longName ?? "") && foldCellText(member) !== foldCellText(name ?? "");
    const sameName = this.spaces
      .find((isByLongName ? longName : name) ?? "")
      .filter((space) => (isByLongName ? space.longName === longName : space.name === name));
    return sameName.filter((space) => !this.boundIds.has(space.globalId));
  }

  private suggest(text: string): string {
    const known = ++this.suggestions > MAX_SUGGESTIONS ? [] : [...this.spaces.items, ...this.zones.items];
    return (
      didYouMean(
        text,
        known.flatMap(({ name, longName }) => [name ?? [], longName ?? []].flat()),
      ) || " Check the name"
    );
  }
}
