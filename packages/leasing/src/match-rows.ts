import { foldCellText, limitExceeded, type Limits, type ModelKey } from "@sheaf/core";
import {
  firstFreeStepId,
  isA,
  type Floor,
  type IfcClass,
  type IfcObject,
  type Model,
  type SnapshotSheet,
} from "@sheaf/model";
import { looksLikeGlobalId, sheetZoneId } from "./global-id.ts";
import type { SheetRow } from "./read-sheet.ts";
import { forEachRow, RowError, type RowFault } from "./row-error.ts";
import { ShareNames } from "./share-names.ts";
import type { Share } from "./share.ts";
import { ambiguous, SheetMembers } from "./sheet-members.ts";
import { SheetRules } from "./sheet-rules.ts";

const DECIMAL = /^\d+[.,]\d+$/;

/** A row, or one room of a rule, with its zone and member found. */
export interface Assignment {
  number: number;
  zone: IfcObject;
  member: IfcObject;
  share: Share;
  byRule: boolean;
}

export interface MatchOptions {
  key: ModelKey;
  zoneClass: IfcClass;
  limits: Limits;
  /** The spaces that the rows named last time, if the sheet has been applied before. */
  bindings?: SnapshotSheet["bindings"];
}

export interface Matched {
  assignments: Assignment[];
  /** The zones that only the sheet names. Their step ids are below zero. */
  newZones: IfcObject[];
  /** The model's floor without the spaces that the sheet excludes. */
  floor: Floor;
  faults: RowFault[];
  kept: Pick<SnapshotSheet, "named" | "rules" | "bindings">;
}

/** Finds what each row of one sheet names or picks. */
class RowMatcher {
  private readonly zones: ShareNames<IfcObject>;
  private readonly members: SheetMembers;
  private readonly firstStepId: number;
  private readonly newZones: IfcObject[] = [];
  private readonly faults: RowFault[] = [];
  private readonly byPair = new Map<string, Assignment>();
  private readonly ruleRows: SheetRow[] = [];
  private readonly namedExclusions = new Set<number>();
  /** The zones that each name with `{key}` in it has made. */
  private readonly zonesOfPattern = new Map<string, Set<IfcObject>>();

  constructor(
    private readonly model: Model,
    private readonly options: MatchOptions,
  ) {
    this.zones = new ShareNames([...model.objects.values()].filter((object) => isA(object, "IfcZone")));
    this.firstStepId = firstFreeStepId(model);
    this.members = new SheetMembers(model, this.zones, options.bindings);
  }

  match(allRows: SheetRow[]): Matched {
    const floor = this.model.floor.excluding(this.findExcluded(allRows.filter(({ share }) => share === "exclude")));
    const rules = SheetRules.forRooms(this.model.spaceValues, floor);
    // A row with nothing but a first cell is a heading or a footnote, unless it declares an empty zone that another holds.
    const members = new Set(allRows.map(({ member }) => foldCellText(member)));
    const rows = allRows.filter(
      ({ zone, member, where }) => zone !== "" && (member !== "" || where !== "" || members.has(foldCellText(zone))),
    );
    const isBareKey = (row: SheetRow): boolean =>
      row.member === "" && row.where === "" && rules.makesGroups(row.zone, row);
    for (const { number, zone } of allRows.filter(isBareKey))
      this.faults.push({ number, fault: `${zone} picks no rooms; for all of them, write name = * under where` });
    const makers = new Set(rows.filter((row) => rules.makesGroups(row.zone, row)));
    for (const row of rows) {
      if (makers.has(row)) this.zonesOfPattern.set(foldCellText(row.zone), new Set());
      else if (!looksLikeGlobalId(row.zone)) this.declare(row.zone);
    }
    // All zones are made before any is looked for as a member.
    const isRule = (row: SheetRow): boolean => makers.has(row) || row.where !== "";
    forEachRow(rows.filter(isRule), this.faults, (row) => this.applyRule(row, rules, makers.has(row)));
    forEachRow(
      rows.filter((row) => !isRule(row)),
      this.faults,
      (row) => this.applyNamed(row),
    );

    const { newZones, faults } = this;
    return { assignments: [...this.byPair.values()], newZones, floor, faults, kept: this.kept() };
  }

  private findExcluded(rows: SheetRow[]): Set<number> {
    const { floor, spaceValues } = this.model;
    const rules = SheetRules.forRooms(spaceValues, floor);
    const excluded = new Set<number>();
    forEachRow(rows, this.faults, (row) => {
      if (row.where !== "") {
        for (const room of rules.pick(row.where)) excluded.add(room);
        this.ruleRows.push(row);
        return;
      }
      const { stepId } = this.members.find(row);
      if (floor.kindOf(stepId) !== "room" && floor.kindOf(stepId) !== "outdoor")
        throw new RowError(`"${row.member}" is no room, so it is not in the floor area itself; exclude the rooms`);
      excluded.add(stepId);
      this.namedExclusions.add(stepId);
    });
    return excluded;
  }

  private declare(name: string): void {
    if (this.zones.find(name).length > 0) return;
    const { key, zoneClass } = this.options;
    const made = {
      stepId: this.firstStepId - this.newZones.length,
      source: "sheet" as const,
      ifcClass: zoneClass,
      globalId: sheetZoneId(key, name),
      name: name.normalize(),
    };
    this.newZones.push(made);
    this.zones.add(made);
  }

  private zoneNamed(text: string): IfcObject {
    const [zone, ...others] = this.zones.find(text);
    if (!zone) throw new RowError(`no zone has the GlobalId ${text}; write the zone's name`);
    if (others.length > 0) throw ambiguous(text, [zone, ...others]);
    return zone;
  }

  private applyRule(row: SheetRow, rules: SheetRules, makesZones: boolean): void {
    if (row.where === "" && row.member === "") return;
    const spaces = row.where === "" ? [this.members.find(row).stepId] : rules.pick(row.where);
    const pairs = spaces.flatMap((stepId) =>
      (makesZones ? rules.groupNames(row.zone, stepId) : [row.zone]).map((name) => {
        if (makesZones) this.declare(name);
        return { zone: this.zoneNamed(name), member: this.model.objects.get(stepId) as IfcObject };
      }),
    );
    if (pairs.length === 0) throw new RowError(`none of its spaces has a value for ${row.zone}; pick others`);
    for (const { zone } of pairs) this.zonesOfPattern.get(foldCellText(row.zone))?.add(zone);
    this.assignByRule(row, pairs);
  }

  /** A later rule beats an earlier one, and a row that names its member beats both. */
  private assignByRule(row: SheetRow, pairs: Pick<Assignment, "zone" | "member">[]): void {
    const { number, share } = row;
    if (share === undefined) return;
    this.ruleRows.push(row);
    for (const { zone, member } of pairs) {
      const pair = `${member.stepId} ${zone.stepId}`;
      if (this.byPair.get(pair)?.byRule !== false) this.byPair.set(pair, { number, zone, member, share, byRule: true });
    }
    if (this.byPair.size > this.options.limits.memberships) throw limitExceeded(this.options.limits, "memberships");
  }

  private applyNamed(row: SheetRow): void {
    const { number, share } = row;
    const zone = this.zoneNamed(row.zone);
    if (row.member === "") return;
    const made = this.zonesOfPattern.get(foldCellText(row.member));
    if (made?.has(zone))
      throw new RowError(`the zone "${row.zone}" is one of ${row.member}, and cannot hold itself; rename it`);
    if (made)
      return this.assignByRule(
        row,
        [...made].map((member) => ({ zone, member })),
      );

    const member = this.members.find(row, zone);
    if (share === undefined) return;
    const pair = `${member.stepId} ${zone.stepId}`;
    const earlier = this.byPair.get(pair);
    if (!earlier || earlier.byRule) this.byPair.set(pair, { number, zone, member, share, byRule: false });
    else if (earlier.share !== share || typeof share === "number")
      throw new RowError(`row ${earlier.number} already gives "${row.member}" a share in "${row.zone}"; keep one row`);
    else if (isA(member, "IfcZone") && row.mayLackZeros && DECIMAL.test(row.member))
      throw new RowError(
        `row ${earlier.number} already puts "${row.member}" into "${row.zone}". If these were two zones, such as 1.1 and 1.10, a spreadsheet has dropped a zero: format the columns as text, and type the names again. Otherwise keep one row`,
      );
  }

  private kept(): Matched["kept"] {
    const named = [...this.byPair.values()].filter(({ byRule }) => !byRule);
    return {
      named: [
        ...named.map(({ zone, member, share }) => ({ zone: zone.stepId, member: member.stepId, share })),
        ...[...this.namedExclusions].map((member) => ({ member, share: "exclude" })),
      ],
      rules: this.ruleRows
        .sort((a, b) => a.number - b.number)
        .map(({ zone, member, where, share = "plain" }) => ({ zone, member, where, share })),
      bindings: this.members.bindings,
    };
  }
}

export function matchRows(model: Model, rows: SheetRow[], options: MatchOptions): Matched {
  return new RowMatcher(model, options).match(rows);
}
