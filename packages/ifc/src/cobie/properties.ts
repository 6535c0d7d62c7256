// Writes the worksheet Attribute, and the further columns of the others, as properties.
import type { WorksheetName } from "@sheaf/model";
import type { Cell } from "@sheaf/tables";
import { encodeReal } from "../step/strings.ts";
import type { Facility, Item } from "./facility.ts";
import { cobieNumberReader, DIMENSIONS, type Measures } from "./measures.ts";
import { references, text, type StepWriter } from "./step-writer.ts";
import { readUnit, type SpeltUnit } from "./units.ts";
import { worksheetMeant, type Row } from "./worksheet.ts";

/** These say who wrote a row, or become attributes, quantities and relationships. */
const NO_PROPERTY =
  `Name CreatedBy CreatedOn Category Description ExtSystem ExtObject ExtIdentifier FloorName TypeName Space TagNumber
  Elevation GrossArea NetArea`.split(/\s+/);
const LENGTHS = ["Height", "UsableHeight", "NominalLength", "NominalWidth", "NominalHeight"];
const NUMBERS = /^(replacementcost|expectedlife|warrantyduration(parts|labou?r))$/i;
/** What exporters write under Unit where a value has none. */
const NO_UNIT = /^(each|ea|count|number|nr|none|ratio|real|integer|boolean|logical|-)$/i;
const TEXT_UNIT = /^(label|text|string|enum|enumeration|identifier|classification)$/i;
/** Under ExtObject, some exporters name the class of the attribute, and not its set. */
const CLASS_NAME = /^(Ifc\w+|Autodesk\.[\w.]+)$/i;
const MAX_LABEL_LENGTH = 255;

const textValue = (value: string): string =>
  `${value.length > MAX_LABEL_LENGTH ? "IFCTEXT" : "IFCLABEL"}(${text(value)})`;
const shownText = (cell: Cell): string => (cell.day ?? cell.text).normalize();

export class Properties {
  /** Each object's properties' step ids, by set and by name. */
  private readonly sets = new Map<Item, Map<string, Map<string, number>>>();
  private readonly units = new Map<string | undefined, SpeltUnit | undefined>();

  constructor(
    private readonly facility: Facility,
    private readonly measures: Measures,
    private readonly writer: StepWriter,
  ) {}

  /** Such a property is in the set COBie_Space, COBie_Type and so on. A serial number stays text, however it looks. */
  addColumns(name: WorksheetName): void {
    const worksheet = this.facility.workbook[name];
    const columnsOf = (headings: string[]): number[] => headings.map((heading) => worksheet.columnOf(heading));
    const lengthOf = this.measures.readerFor(worksheet.rows, LENGTHS, "length");
    for (const heading of worksheet.headings) {
      if (columnsOf(NO_PROPERTY).includes(worksheet.columnOf(heading))) continue;
      const isLength = columnsOf(LENGTHS).includes(worksheet.columnOf(heading));
      const numberOf = NUMBERS.test(heading) ? cobieNumberReader(worksheet.cellsOf(heading)) : undefined;
      for (const item of this.facility.all(name)) {
        const [row] = item.rows;
        const cell = row?.cell(heading);
        if (!row?.text(heading) || !cell) continue;
        const length = isLength ? lengthOf(row, heading) : undefined;
        const number = numberOf?.(cell);
        const plain = number === undefined ? textValue(shownText(cell)) : `IFCREAL(${encodeReal(number)})`;
        if (length)
          this.add(item, `COBie_${name}`, heading, {
            NominalValue: `IFCLENGTHMEASURE(${length.value})`,
            Unit: length.unit,
          });
        else if (!isLength) this.add(item, `COBie_${name}`, heading, { NominalValue: plain });
      }
    }
  }

  /** An attribute is in the set that its ExtObject names, or else in COBie_Attribute. */
  addAttributes(building: Item): void {
    const { Attribute } = this.facility.workbook;
    const numberOf = cobieNumberReader(Attribute.cellsOf("Value"));
    for (const row of Attribute.rows) {
      const cell = row.cell("Value");
      const item = row.name && cell && row.text("Value") ? this.ownerOf(row, building) : undefined;
      if (!item || !cell || !row.name) continue;
      const named = row.text("ExtObject");
      const set = named && !CLASS_NAME.test(named) ? named : "COBie_Attribute";
      this.add(item, set, row.name, this.valueOf(cell, numberOf(cell), row.text("Unit")), row.stepId);
    }
  }

  /** Writes an object's sets, and gives their step ids. */
  writeSetsOf(item: Item): number[] {
    return [...(this.sets.get(item) ?? [])].map(([name, properties]) =>
      this.writer.writeRooted("IfcPropertySet", [item.globalId, item.name, name], {
        Name: text(name),
        HasProperties: references(properties.values()),
      }),
    );
  }

  /** The attributes of contacts, jobs, spares and documents are not read, as those are not. */
  private ownerOf(row: Row, building: Item): Item | undefined {
    const worksheet = worksheetMeant(row.text("SheetName") ?? "");
    if (worksheet === "Facility") return building;
    if (!worksheet || worksheet === "Assembly" || worksheet === "Attribute") return undefined;
    return this.facility.follow(row, "RowName", worksheet);
  }

  /** A number in a unit that Sheaf does not know stays text with that unit, so that it is never added to another. */
  private valueOf(cell: Cell, number: number | undefined, spelt: string | undefined): Record<string, string> {
    if (/^(true|false)$/i.test(cell.text)) return { NominalValue: `IFCBOOLEAN(.${cell.text[0]?.toUpperCase()}.)` };
    if (number === undefined || TEXT_UNIT.test(spelt ?? "")) return { NominalValue: textValue(shownText(cell)) };
    if (spelt === undefined || NO_UNIT.test(spelt)) return { NominalValue: `IFCREAL(${encodeReal(number)})` };
    if (!this.units.has(spelt)) this.units.set(spelt, readUnit(spelt));
    const unit = this.units.get(spelt);
    if (!unit) return { NominalValue: textValue(`${cell.text} ${spelt}`) };
    return {
      NominalValue: `${DIMENSIONS[unit.dimension].measure}(${encodeReal(number)})`,
      Unit: this.measures.referenceTo(unit),
    };
  }

  /** Of two values of one name, the first stays, as in IFC. */
  private add(
    item: Item,
    set: string,
    name: string,
    values: Record<string, string | undefined>,
    stepId?: number,
  ): void {
    const sets = this.sets.get(item) ?? new Map<string, Map<string, number>>();
    const properties = sets.get(set) ?? new Map<string, number>();
    this.sets.set(item, sets.set(set, properties));
    if (!properties.has(name))
      properties.set(name, this.writer.write("IfcPropertySingleValue", { Name: text(name), ...values }, stepId));
  }
}
