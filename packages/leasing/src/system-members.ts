import { didYouMean, foldCellText } from "@sheaf/core";
import {
  isA,
  isSpace,
  isSystem,
  type Binding,
  type IfcObject,
  type SnapshotSheet,
  type SystemAssignments,
} from "@sheaf/model";
import { looksLikeGlobalId } from "./global-id.ts";
import type { SystemRow } from "./read-sheet.ts";
import { RowError } from "./row-error.ts";
import { ShareNames } from "./share-names.ts";
import { ambiguous } from "./sheet-members.ts";

/** Comparing thousands of wrong names with thousands of elements would take minutes. */
const MAX_COMPARISONS = 2_000_000;

const stepIdIn = (text: string): number => Number(/^#(\d+)$/.exec(text.trim())?.[1] ?? NaN);

/** Finds the systems and the elements that a sheet's cells name. A stored row follows the element that it once named. */
export class SystemMembers {
  /** The element that each row names, by row number. */
  readonly bindings: SnapshotSheet["bindings"] = {};
  private readonly elements: ShareNames<IfcObject>;
  /** The same elements, with their tags as their names. */
  private readonly tags: ShareNames<IfcObject>;
  private readonly boundIds: Set<string | undefined>;
  private byGlobalId: ShareNames<IfcObject> | undefined;
  private comparisons = 0;

  constructor(
    private readonly assignments: SystemAssignments,
    private readonly earlier: SnapshotSheet["bindings"] = {},
  ) {
    const elements = [...assignments.model.objects.values()].filter((object) => isA(object, "IfcElement"));
    this.elements = new ShareNames(elements);
    this.tags = new ShareNames(elements.map(({ stepId, ifcClass, tag }) => ({ stepId, ifcClass, name: tag })));
    this.boundIds = new Set(Object.values(earlier).map(({ globalId }) => globalId));
    this.boundIds.delete(undefined);
  }

  /** Finds systems by name, or else by GlobalId, long name or step id. */
  systemsNamed(text: string): IfcObject[] {
    const named = this.assignments.named(text);
    if (named.length > 0) return named;
    this.byGlobalId ??= new ShareNames(this.assignments.systems);
    return [...this.byGlobalId.find(text), ...this.numbered(text).filter(isSystem)];
  }

  system(text: string): IfcObject {
    const [system, ...others] = this.systemsNamed(text);
    if (!system) throw new RowError(`no system is named "${text}".${this.suggest(text, this.assignments.systems)}`);
    if (others.length > 0) throw ambiguous(text, [system, ...others]);
    return system;
  }

  member(row: SystemRow, system?: IfcObject): IfcObject {
    const binding = this.earlier[row.number];
    const found = binding ? this.follow(row, binding) : this.candidates(row.member, row.mayLackZeros);
    const [member, ...others] = found.filter((object) => object !== system);
    if (!member && found.length > 0)
      throw new RowError(`the system "${row.system}" cannot hold itself; name another member`);
    if (!member && binding) throw new RowError(`the element "${binding.name ?? row.member}" is no longer in the model`);
    if (!member) throw new RowError(this.whyNoMember(row.member));
    if (others.length > 0) throw ambiguous(row.member, [member, ...others]);
    if (!isSystem(member)) this.bindings[row.number] = { globalId: member.globalId, name: member.name };
    return member;
  }

  /** Gives a cell that means this object alone: a system's name, or else the one that was typed, if it still does. */
  cellFor(object: IfcObject, typed: string, column: "system" | "member"): string {
    const find = (text: string): IfcObject[] =>
      column === "system" ? this.systemsNamed(text) : this.candidates(text, true);
    const texts = [
      isSystem(object) ? object.name : undefined,
      typed.startsWith("#") ? undefined : typed,
      object.name,
      object.globalId,
    ];
    const isSound = (text: string): boolean =>
      !/\p{Cc}|^'|\{.*\}/u.test(text) && find(text).length === 1 && find(text)[0] === object;
    return texts.find((text) => text?.trim() && isSound(text)) ?? (object.stepId < 0 ? typed : `#${object.stepId}`);
  }

  private candidates(text: string, mayLackZeros: boolean): IfcObject[] {
    const tagged = this.tags
      .findRoom(text, mayLackZeros)
      .flatMap(({ stepId }) => this.assignments.objectOf(stepId) ?? []);
    const found = new Set([...this.elements.findRoom(text, mayLackZeros), ...tagged, ...this.systemsNamed(text)]);
    return found.size > 0 ? [...found] : this.numbered(text).filter((object) => isA(object, "IfcElement"));
  }

  private numbered(text: string): IfcObject[] {
    return [this.assignments.objectOf(stepIdIn(text)) ?? []].flat();
  }

  /** Finds a bound element by GlobalId, or else by the row's text. That never leads to one that another row is bound to. */
  private follow(row: SystemRow, { globalId = "", name }: Binding): IfcObject[] {
    const sameId = this.elements.find(globalId).filter((element) => element.globalId === globalId);
    const sameName = sameId.length > 1 ? sameId.filter((element) => element.name === name) : sameId;
    const numbered = sameName.filter(({ stepId }) => stepId === stepIdIn(row.member));
    if (sameId.length > 0) return numbered.length > 0 ? numbered : sameName;
    // A step id means another element in each export.
    if (!Number.isNaN(stepIdIn(row.member))) return [];
    return this.candidates(row.member, row.mayLackZeros).filter((element) => !this.boundIds.has(element.globalId));
  }

  private whyNoMember(text: string): string {
    if (looksLikeGlobalId(text)) return `no element or system has the GlobalId ${text}`;
    const isNamed = (object: IfcObject): boolean =>
      (isSpace(object) || isA(object, "IfcTypeObject")) && foldCellText(object.name ?? "") === foldCellText(text);
    const other =
      this.comparisons < MAX_COMPARISONS ? [...this.assignments.model.objects.values()].find(isNamed) : undefined;
    if (isSpace(other)) return `"${text}" is a space, and a system holds elements; name a zone for it instead`;
    if (other) return `"${text}" is a type; for its occurrences, write typeName = ${text} under where`;
    return `no element or system is named "${text}".${this.suggest(text, [...this.elements.items, ...this.assignments.systems])}`;
  }

  private suggest(text: string, objects: IfcObject[]): string {
    this.comparisons += objects.length;
    const known = this.comparisons > MAX_COMPARISONS ? [] : objects;
    const names = known.flatMap(({ name, tag }) => [name ?? [], tag ?? []].flat());
    return didYouMean(text, names) || " Check the name";
  }
}
