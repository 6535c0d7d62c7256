import type { Instance } from "../step/instance.ts";
import type { Records } from "../step/records.ts";
import { PREFIXES, symbolOf, unitTypeOf } from "./si-units.ts";

/** How to bring a value to SI: times `factor`, plus `offset`. */
export interface Unit {
  type: string;
  factor: number;
  offset: number;
  symbol: string;
}

const ZERO_CELSIUS = 273.15;
const SIZES = ["LENGTHUNIT", "AREAUNIT", "VOLUMEUNIT"];
const MAX_STEPS = 16;

/** Dividing by 1000 gives 0.3 where multiplying by 0.001 may give 0.30000000000000004. */
export function toSi(value: number, { factor, offset }: Unit): number {
  const divisor = Math.round(1 / factor);
  return (divisor > 1 && 1 / divisor === factor ? value / divisor : value * factor) + offset;
}

/** One project's units. Null stands for one that cannot be worked out: its values are left absent, never guessed. */
export class Units {
  private readonly byId = new Map<number, Unit | null>();
  private readonly byMeasure = new Map<string, Unit | null>();
  private readonly declared = new Map<string, Instance>();
  private hasLostUnit = false;

  private assumedArea = { factor: 1, readAs: "square metres" };

  /** `contexts` are a project and the libraries. */
  constructor(
    private readonly records: Records,
    contexts: Instance[],
  ) {
    for (const assignment of contexts.flatMap((context) => records.follow(context, "UnitsInContext"))) {
      if (assignment.misfits.length > 0) records.leaveOut(assignment);
      for (const unit of records.follow(assignment, "Units")) {
        const type = unit.isA("IfcMonetaryUnit") ? "MONETARYUNIT" : (unit.text("UnitType") ?? "");
        const first = this.declared.get(type) ?? unit;
        this.declared.set(type, first);
        if (first === unit || !SIZES.includes(type) || this.resolve(first)?.factor === this.resolve(unit)?.factor)
          continue;
        this.reportAssumed(
          // Footprints rest on the length unit.
          type === "LENGTHUNIT" ? [type, "AREAUNIT"] : [type],
          unit.id,
          `Both #${first.id} and #${unit.id} are declared as the ${type}. The first is used: remove the wrong one.`,
        );
      }
      this.hasLostUnit ||= assignment.misfits.length > 0;
    }
  }

  declares(unitType: string): boolean {
    return this.declared.has(unitType);
  }

  /** Whether every number means the same in both projects' units. */
  equals(other: Units): boolean {
    return [...this.declared.keys(), ...other.declared.keys()].every((type) => {
      const mine = this.resolve(this.declared.get(type));
      const theirs = other.resolve(other.declared.get(type));
      return mine?.factor === theirs?.factor && mine?.offset === theirs?.offset && mine?.symbol === theirs?.symbol;
    });
  }

  /** Sets the area unit of a project that declares none. An empty `readAs` only tries it, and makes no finding. */
  assumeAreaUnit(factor: number, readAs: string): void {
    this.assumedArea = { factor, readAs };
    this.byMeasure.clear();
  }

  /** Adds the finding UNIT_ASSUMED, which becomes a warning on each answer in the SI units of these types. */
  reportAssumed(unitTypes: string[], stepId: number | null, message: string): void {
    this.records.findings.add("UNIT_ASSUMED", stepId, message);
    this.records.findings.addToScope("UNIT_ASSUMED", { units: unitTypes.map((type) => symbolOf(type) ?? "") });
  }

  /** The unit of a value of a measure such as IfcAreaMeasure: its own, else the project's, else SI. */
  of(measure: string, ownId?: number): Unit | null {
    if (ownId === undefined) {
      if (!this.byMeasure.has(measure)) this.byMeasure.set(measure, this.ofProject(unitTypeOf(measure)));
      return this.byMeasure.get(measure) ?? null;
    }
    if (!this.byId.has(ownId)) this.byId.set(ownId, this.resolve([...this.records.read([ownId])][0]));
    const ownUnit = this.byId.get(ownId) ?? null;
    const expected = unitTypeOf(measure);
    if (!ownUnit || ownUnit.type === expected || !SIZES.includes(ownUnit.type) || !SIZES.includes(expected))
      return ownUnit;
    this.reportAssumed(
      [expected],
      ownId,
      `#${ownId} is a ${ownUnit.type}, and is given as the unit of an ${measure}. The project's unit is used instead. Correct the value's Unit.`,
    );
    return this.of(measure);
  }

  private ofProject(type: string): Unit | null {
    const declared = type ? this.declared.get(type) : undefined;
    if (declared) return this.resolve(declared);
    if (type && this.hasLostUnit) return null;
    const { factor, readAs } = this.assumedArea;
    if (type === "AREAUNIT" && readAs) {
      const message = this.records.findings.isOfWorkbook
        ? `The worksheet Facility has no AreaUnits that Sheaf knows, so areas are read as ${readAs}. Fill in one such as square meters or square feet.`
        : `The project declares no area unit, so areas are read as ${readAs}. Add an AREAUNIT to its units.`;
      this.reportAssumed([type], null, message);
    }
    return { type, factor: type === "AREAUNIT" ? factor : 1, offset: 0, symbol: symbolOf(type) ?? "" };
  }

  private resolve(unit: Instance | undefined, steps = 0): Unit | null {
    if (!unit) return null;
    const type = unit.text("UnitType") ?? "";
    const plain = {
      type,
      factor: 1,
      offset: 0,
      symbol: symbolOf(type) ?? unit.text("UserDefinedType") ?? unit.text("Name") ?? "",
    };
    if (unit.isA("IfcMonetaryUnit")) return { ...plain, symbol: unit.text("Currency") ?? "" };
    if (unit.isA("IfcContextDependentUnit") && !SIZES.includes(type))
      return { ...plain, symbol: unit.text("Name") ?? "" };
    const scale = steps > MAX_STEPS || unit.misfits.length > 0 ? undefined : this.scaleOf(unit, steps);
    if (scale && scale.factor > 0 && Number.isFinite(scale.factor)) return { ...plain, ...scale };
    if (steps === 0)
      this.records.leaveOut(
        unit,
        "its size in SI units cannot be worked out, so the values in this unit are absent too",
      );
    return null;
  }

  private scaleOf(unit: Instance, steps: number): Partial<Unit> & { factor: number } {
    const { records } = this;
    if (unit.isA("IfcSIUnit")) return this.scaleOfSiUnit(unit);
    if (unit.isA("IfcDerivedUnit")) {
      const elements = records.follow(unit, "Elements");
      const powers = elements.map((element) => {
        const [base] = records.follow(element, "Unit");
        return (this.resolve(base, steps + 4)?.factor ?? NaN) ** (element.number("Exponent") ?? NaN);
      });
      return { factor: powers.reduce((product, power) => product * power, elements.length > 0 ? 1 : NaN) };
    }
    // Writers disagree on the sign and scale of ConversionOffset; the name is what they all mean.
    if (
      unit.text("UnitType") === "THERMODYNAMICTEMPERATUREUNIT" &&
      /fahrenheit|^(°|deg\W*)?f$/i.test(unit.text("Name") ?? "")
    ) {
      return { factor: 5 / 9, offset: -160 / 9 };
    }
    const [conversion] = records.follow(unit, "ConversionFactor");
    const base = this.resolve(records.follow(conversion, "UnitComponent")[0], steps + 1);
    const factor =
      (conversion?.misfits.length === 0 ? (conversion.number("ValueComponent") ?? NaN) : NaN) * (base?.factor ?? NaN);
    const shift = unit.number("ConversionOffset") ?? 0;
    return { factor, offset: (base?.offset ?? 0) - shift * factor };
  }

  private scaleOfSiUnit(unit: Instance): Partial<Unit> & { factor: number } {
    const name = unit.text("Name");
    const prefix = unit.text("Prefix");
    const power = prefix ? (PREFIXES[prefix] ?? NaN) : 0;
    const dimensions = name === "SQUARE_METRE" ? 2 : name === "CUBIC_METRE" ? 3 : 1;
    // ETABS applies the prefix to the whole unit; nobody measures a building in square micrometres.
    const meansMillimetres = dimensions > 1 && power === -3 * dimensions;
    if (meansMillimetres) {
      const meant = dimensions === 2 ? "mm²" : "mm³";
      this.reportAssumed(
        [dimensions === 2 ? "AREAUNIT" : "VOLUMEUNIT"],
        unit.id,
        `#${unit.id} declares ${prefix} ${name}, which is read as ${meant}. The standard writes that MILLI ${name}.`,
      );
    }
    const exponent = (meansMillimetres ? power : power * dimensions) - (name === "GRAM" ? 3 : 0);
    return { factor: name ? Number(`1e${exponent}`) : NaN, offset: name === "KELVIN" ? -ZERO_CELSIUS : 0 };
  }
}
