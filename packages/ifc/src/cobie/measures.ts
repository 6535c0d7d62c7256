// Reads a workbook's numbers with their units, and writes those units.
import type { FindingLog } from "@sheaf/model";
import { numberReaderFor, type Cell } from "@sheaf/tables";
import { encodeReal } from "../step/strings.ts";
import { references, text, type StepWriter } from "./step-writer.ts";
import { readUnit, type Dimension, type SpeltUnit } from "./units.ts";
import type { Row } from "./worksheet.ts";

/** Each dimension's measure, unit type, SI unit and exponents of length, mass, time and current. */
export const DIMENSIONS: Record<Dimension, { measure: string; type: string; si: string; exponents: number[] }> = {
  length: { measure: "IFCLENGTHMEASURE", type: ".LENGTHUNIT.", si: ".METRE.", exponents: [1, 0, 0, 0] },
  area: { measure: "IFCAREAMEASURE", type: ".AREAUNIT.", si: ".SQUARE_METRE.", exponents: [2, 0, 0, 0] },
  volume: { measure: "IFCVOLUMEMEASURE", type: ".VOLUMEUNIT.", si: ".CUBIC_METRE.", exponents: [3, 0, 0, 0] },
  mass: { measure: "IFCMASSMEASURE", type: ".MASSUNIT.", si: ".GRAM.", exponents: [0, 1, 0, 0] },
  voltage: {
    measure: "IFCELECTRICVOLTAGEMEASURE",
    type: ".ELECTRICVOLTAGEUNIT.",
    si: ".VOLT.",
    exponents: [2, 1, -3, -1],
  },
  current: {
    measure: "IFCELECTRICCURRENTMEASURE",
    type: ".ELECTRICCURRENTUNIT.",
    si: ".AMPERE.",
    exponents: [0, 0, 0, 1],
  },
  power: { measure: "IFCPOWERMEASURE", type: ".POWERUNIT.", si: ".WATT.", exponents: [2, 1, -3, 0] },
};
const FACILITY_COLUMNS = { length: "LinearUnits", area: "AreaUnits", volume: "VolumeUnits" } as const;

/** As programs write a number. Leading zeros make a code. */
const PLAIN_NUMBER = /^[+-]?((0|[1-9]\d*)(\.\d*)?|\.\d+)((?<=\.\d+)e[+-]?\d{1,2})?$/i;
const WITH_UNIT = /^([^\p{L}'"]*\d)\s*([\p{L}'"].*)$/u;

/** Gives a reader for some cells. Where none of them shows what `1.234` means, its point is a decimal one, as programs write it. */
export function cobieNumberReader(cells: Cell[]): (cell: Cell) => number | undefined {
  const numberOf = numberReaderFor(cells, undefined);
  return (cell) =>
    cell.fault
      ? undefined
      : (numberOf(cell) ??
        (PLAIN_NUMBER.test(cell.text) && !/\d{16}/.test(cell.text.split(".")[0] ?? "")
          ? Number(cell.text)
          : undefined));
}

/** A number, and its own unit where the cell names one. */
export interface Measured {
  value: string;
  unit: string | undefined;
}

export class Measures {
  private readonly unitIds = new Map<string, number>();
  private readonly declared = new Map<Dimension, SpeltUnit>();

  constructor(
    facility: Row | undefined,
    private readonly writer: StepWriter,
    private readonly findings: FindingLog,
  ) {
    for (const [dimension, heading] of Object.entries(FACILITY_COLUMNS)) {
      const unit = readUnit(facility?.text(heading));
      if (unit?.dimension === dimension) this.declared.set(unit.dimension, unit);
    }
  }

  /** Without a unit of area the project has none, so that the reader settles it as it does for any file. */
  writeProjectUnits(): string {
    const units = new Map([["length", readUnit("m") as SpeltUnit], ...this.declared]);
    const assignment = this.writer.write("IfcUnitAssignment", {
      Units: references([...units.values()].map((unit) => this.idOf(unit))),
    });
    return `#${assignment}`;
  }

  referenceTo(unit: SpeltUnit): string {
    return `#${this.idOf(unit)}`;
  }

  /** Gives a reader for columns of lengths or of areas. It reports a cell that is no such number. */
  readerFor(
    rows: Row[],
    headings: string[],
    dimension: "length" | "area",
  ): (row: Row, heading: string) => Measured | undefined {
    function split(cell: Cell): { bare: Cell; unit?: SpeltUnit } {
      const [, number = "", spelt] = WITH_UNIT.exec(cell.text) ?? [];
      const unit = readUnit(spelt);
      return unit?.dimension === dimension ? { bare: { text: number }, unit } : { bare: cell };
    }
    const cells = rows.flatMap((row) => headings.flatMap((heading) => row.cell(heading) ?? []));
    const numberOf = cobieNumberReader(cells.map((cell) => split(cell).bare));
    return (row, heading) => {
      const cell = row.cell(heading);
      if (!cell) return undefined;
      const headed = row.worksheet.unitOf(heading);
      const { bare, unit = headed?.dimension === dimension ? headed : undefined } = split(cell);
      // Nobody who measures in feet writes a decimal comma.
      const isInFeet =
        (unit ?? this.declared.get(dimension))?.name.endsWith("foot") && /^\d{1,3},\d{3}$/.test(bare.text);
      const number =
        numberOf(bare) ?? (isInFeet ? Number(bare.text.replace(",", "")) : bare.fault ? undefined : bare.number);
      if (number === undefined || bare.isPercentage || (number < 0 && heading !== "Elevation"))
        return this.reportNoNumber(row, heading, cell, dimension);
      if (dimension === "length" && number !== 0 && !unit && !this.declared.has("length")) this.reportAssumedLength();
      return { value: encodeReal(number), unit: unit && this.referenceTo(unit) };
    };
  }

  private reportNoNumber(row: Row, heading: string, { text: typed, fault }: Cell, dimension: Dimension): undefined {
    const what =
      fault ??
      `is "${typed.slice(0, 40)}", which is no ${dimension}, or can be read two ways; write one such as 1250.5`;
    const message = `${heading} of ${row.toString()} ${what}. It is left out.`;
    this.findings.add("MALFORMED_RECORD", row.stepId, message, dimension === "area" ? "error" : "warning");
    return undefined;
  }

  private reportAssumedLength(): void {
    const message =
      "The worksheet Facility has no LinearUnits that Sheaf knows, so lengths are read as metres. Fill in one such as meters or feet.";
    this.findings.add("UNIT_ASSUMED", null, message);
    this.findings.addToScope("UNIT_ASSUMED", { units: ["m"] });
  }

  private idOf(unit: SpeltUnit): number {
    const stepId = this.unitIds.get(unit.name) ?? this.writeUnit(unit);
    this.unitIds.set(unit.name, stepId);
    return stepId;
  }

  private writeUnit({ dimension, factor, name }: SpeltUnit): number {
    const { writer } = this;
    const { measure, type, si, exponents } = DIMENSIONS[dimension];
    const base = writer.write("IfcSIUnit", {
      UnitType: type,
      Prefix: dimension === "mass" ? ".KILO." : undefined,
      Name: si,
    });
    if (factor === 1) return base;
    const [LengthExponent, MassExponent, TimeExponent, ElectricCurrentExponent] = exponents.map(String);
    const others = {
      ThermodynamicTemperatureExponent: "0",
      AmountOfSubstanceExponent: "0",
      LuminousIntensityExponent: "0",
    };
    const dimensions = writer.write("IfcDimensionalExponents", {
      LengthExponent,
      MassExponent,
      TimeExponent,
      ElectricCurrentExponent,
      ...others,
    });
    const size = writer.write("IfcMeasureWithUnit", {
      ValueComponent: `${measure}(${encodeReal(factor)})`,
      UnitComponent: `#${base}`,
    });
    return writer.write("IfcConversionBasedUnit", {
      Dimensions: `#${dimensions}`,
      UnitType: type,
      Name: text(name),
      ConversionFactor: `#${size}`,
    });
  }
}
