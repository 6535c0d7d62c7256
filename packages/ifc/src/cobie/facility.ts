// Reads a workbook's rows into the objects of one facility, and follows the names between them.
import { appendTo, groupBy, listSome, type Severity } from "@sheaf/core";
import { isGlobalId, type FindingLog, type WorksheetName } from "@sheaf/model";
import { commonest, NameIndex, nameKey } from "./names.ts";
import type { StepWriter } from "./step-writer.ts";
import type { Row, Workbook } from "./worksheet.ts";

/** What one row, or several of one name, stand for. */
export interface Item {
  stepId: number;
  globalId: string;
  name: string | undefined;
  /** A floor or a type that is only named has none. */
  rows: Row[];
}

/** The rows that are alike in these columns, besides their names, are one object. */
const TOLD_APART_BY: Partial<Record<WorksheetName, string[]>> = {
  Floor: ["ExtIdentifier"],
  Space: ["ExtIdentifier", "FloorName", "NetArea", "GrossArea"],
  Type: ["ExtIdentifier"],
  Component: ["ExtIdentifier", "TypeName", "SerialNumber"],
  Zone: ["Category"],
  System: [],
};

const TOTAL = /^((sub|grand)-?)?totals?$|^(sum|summe|gesamt)$/i;

/** A row of sums has no name, or one such as "Total Level 1", and nothing that only a room or a product has. */
function isTotal(row: Row): boolean {
  const lacks = (...headings: string[]): boolean => headings.every((heading) => !row.cell(heading));
  const fitsName =
    row.name === undefined ? lacks("FloorName") : row.name.split(/[\s:]+/).some((word) => TOTAL.test(word));
  return fitsName && lacks("ExtIdentifier", "TypeName", "Space", "Description", "Category");
}

export class Facility {
  private readonly items = new Map<WorksheetName, Item[]>();
  private readonly indexes = new Map<WorksheetName, NameIndex<Item>>();
  private readonly globalIds = new Set<string>();

  constructor(
    readonly workbook: Workbook,
    private readonly writer: StepWriter,
    readonly findings: FindingLog,
  ) {
    for (const [worksheet, headings] of Object.entries(TOLD_APART_BY))
      this.readItems(worksheet as WorksheetName, headings);
  }

  all(worksheet: WorksheetName): Item[] {
    return this.items.get(worksheet) ?? [];
  }

  /** Finds the one object that a cell names. Where the workbook has no worksheet of floors or of types, the name makes one. */
  follow(row: Row, heading: string, worksheet: WorksheetName): Item | undefined {
    const name = row.text(heading);
    if (name === undefined) return this.reportFault(row, heading);
    const items = this.indexOf(worksheet).find(name);
    const isImplied = (worksheet === "Floor" || worksheet === "Type") && this.workbook[worksheet].rows.length === 0;
    if (items.length === 0 && isImplied) return this.add(worksheet, name, [], this.writer.nextId());
    if (items.length === 0) this.reportDangling(row, heading, name, worksheet);
    if (items.length > 1) this.reportAmbiguous(row, name, items, "The first is taken", "warning");
    return items[0];
  }

  /** Finds the objects that some rows list. A name that several have stands for them all. */
  followLists(rows: Row[], heading: string, worksheet: WorksheetName): Item[] {
    const mentions = rows.flatMap((row) => {
      const list = row.text(heading) ?? this.reportFault(row, heading) ?? "";
      return this.indexOf(worksheet)
        .findAll(list)
        .map((mention) => ({ row, ...mention }));
    });
    for (const same of groupBy(mentions, ({ name }) => nameKey(name)).values()) {
      for (const { row, name, items } of same) {
        if (items.length === 0) this.reportDangling(row, heading, name, worksheet);
        if (items.length > same.length)
          this.reportAmbiguous(row, name, items, "All are taken", row.worksheet.name === "Zone" ? "error" : "warning");
      }
    }
    return [...new Set(mentions.flatMap(({ items }) => items))];
  }

  private indexOf(worksheet: WorksheetName): NameIndex<Item> {
    const index = this.indexes.get(worksheet) ?? new NameIndex<Item>();
    this.indexes.set(worksheet, index);
    return index;
  }

  private readItems(worksheet: WorksheetName, headings: string[]): void {
    const isGroup = worksheet === "Zone" || worksheet === "System";
    const rows = this.workbook[worksheet].rows.filter((row) => (isGroup ? this.hasName(row) : !isTotal(row)));
    // Objects whose names differ in letter case are two, unless they have one GlobalId.
    const spellingOf = (row: Row): string | number =>
      row.name === undefined ? row.number : isGroup || row.cell("ExtIdentifier") ? nameKey(row.name) : row.name;
    const cellKey = (row: Row, heading: string): string | undefined =>
      heading === "ExtIdentifier" ? row.text(heading) : nameKey(row.text(heading) ?? "");
    const keyOf = (row: Row): string =>
      JSON.stringify([spellingOf(row), ...headings.map((heading) => cellKey(row, heading))]);
    for (const same of groupBy(rows, keyOf).values()) {
      const [first, second] = same as [Row, Row?];
      this.add(worksheet, commonest(same.map(({ name }) => name)), same, first.stepId);
      if (second && worksheet === "Space")
        this.findings.add(
          "NAME_AMBIGUOUS",
          first.stepId,
          `${second.toString()} repeats row ${first.number}, and counts once. If it is another room, rename it.`,
        );
    }
  }

  private hasName(row: Row): boolean {
    if (row.name === undefined)
      this.findings.add(
        "MALFORMED_RECORD",
        row.stepId,
        `${row.toString()} has no Name, and is left out. Give each of a group's rows its name.`,
      );
    return row.name !== undefined;
  }

  private add(worksheet: WorksheetName, name: string | undefined, rows: Row[], stepId: number): Item {
    const item = { stepId, globalId: this.globalIdFor(worksheet, name, rows), name, rows };
    this.globalIds.add(item.globalId);
    appendTo(this.items, worksheet, item);
    this.indexOf(worksheet).add(item);
    return item;
  }

  /** Some exporters give a group's rows the identifiers of its members, or of the property that named it. */
  private globalIdFor(worksheet: WorksheetName, name: string | undefined, rows: Row[]): string {
    const stated = [...new Set(rows.flatMap((row) => row.text("ExtIdentifier") ?? []))];
    const [only = ""] = stated;
    const isGroup = worksheet === "Zone" || worksheet === "System";
    if (stated.length === 1 && isGlobalId(only) && !(isGroup && this.globalIds.has(only))) return only;
    const parts = [
      worksheet,
      nameKey(name ?? ""),
      worksheet === "Zone" ? nameKey(rows[0]?.text("Category") ?? "") : "",
    ];
    for (let namesake = 0; ; namesake++) {
      const globalId = this.writer.globalIdOf(...parts, namesake);
      if (!this.globalIds.has(globalId)) return globalId;
    }
  }

  private reportFault(row: Row, heading: string): undefined {
    const fault = row.cell(heading)?.fault;
    if (fault) this.findings.add("DANGLING_REFERENCE", row.stepId, `${heading} of ${row.toString()} ${fault}.`);
    return undefined;
  }

  private reportDangling(row: Row, heading: string, name: string, worksheet: WorksheetName): void {
    const why = this.workbook[worksheet].isPresent
      ? `which is not in the worksheet ${worksheet}. That entry is left out: correct the name, or add its row`
      : `and the workbook has no worksheet ${worksheet}. That entry is left out: add the worksheet, or name it so`;
    const message = `${heading} of ${row.toString()} names "${name.slice(0, 80)}", ${why}.`;
    this.findings.add("DANGLING_REFERENCE", row.stepId, message);
  }

  private reportAmbiguous(row: Row, name: string, items: Item[], outcome: string, severity: Severity): void {
    const rows = listSome(
      items.map(({ rows: [first] }) => String(first?.number)),
      5,
    );
    const message = `${row.toString()} names "${name.slice(0, 80)}", which fits the rows ${rows} of ${items[0]?.rows[0]?.worksheet.name}. ${outcome}. Give each a name of its own.`;
    this.findings.add("NAME_AMBIGUOUS", row.stepId, message, severity);
  }
}
