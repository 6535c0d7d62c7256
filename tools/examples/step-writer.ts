import { encodeString } from "../../packages/ifc/src/step/strings.ts";
import { stableGlobalId } from "@sheaf/model";

export const text = (value: string | undefined): string => (value === undefined ? "$" : encodeString(value));
export const real = (value: number): string => String(Number(value.toPrecision(12))).replace(/^(-?\d+)$/, "$1.");
export const list = (items: string[]): string => `(${items.join()})`;

/** Writes an IFC4 file record by record. Each method gives the new record's reference. */
export class StepWriter {
  private readonly lines: string[] = [];
  private readonly shared = new Map<string, string>();

  /** GlobalIds follow from the seed, so the same building is always the same file. */
  constructor(private readonly seed: string) {}

  add(className: string, ...values: string[]): string {
    const reference = `#${this.lines.length + 1}`;
    this.lines.push(`${reference}=${className.toUpperCase()}(${values.join()});`);
    return reference;
  }

  /** Adds a record only if there is no equal one yet, and returns its reference either way. */
  share(className: string, ...values: string[]): string {
    const reference = this.shared.get(className + values.join()) ?? this.add(className, ...values);
    this.shared.set(className + values.join(), reference);
    return reference;
  }

  /** A record with a GlobalId. `values` are those after its Description. */
  root(className: string, name: string | undefined, ...values: string[]): string {
    return this.add(className, text(stableGlobalId(this.seed, this.lines.length)), "$", text(name), "$", ...values);
  }

  assign(members: string[], group: string, factor?: number): void {
    if (factor === undefined) this.root("IfcRelAssignsToGroup", undefined, list(members), "$", group);
    else this.root("IfcRelAssignsToGroupByFactor", undefined, list(members), "$", group, real(factor));
  }

  aggregate(whole: string, parts: string[]): void {
    this.root("IfcRelAggregates", undefined, whole, list(parts));
  }

  /** `properties` maps names to typed values, such as IFCPOWERMEASURE(900.). */
  define(objects: string[], setName: string, properties: Record<string, string>): void {
    const values = Object.entries(properties).map(([name, value]) =>
      this.share("IfcPropertySingleValue", text(name), "$", value, "$"),
    );
    this.root(
      "IfcRelDefinesByProperties",
      undefined,
      list(objects),
      this.root("IfcPropertySet", setName, list(values)),
    );
  }

  toFile(fileName: string): string {
    const header = [
      "FILE_DESCRIPTION(('An invented building'),'2;1');",
      `FILE_NAME(${text(fileName)},'2026-01-01T00:00:00',(''),(''),'Sheaf','Sheaf','');`,
      "FILE_SCHEMA(('IFC4'));",
    ];
    return [
      "ISO-10303-21;",
      "HEADER;",
      ...header,
      "ENDSEC;",
      "DATA;",
      ...this.lines,
      "ENDSEC;",
      "END-ISO-10303-21;",
      "",
    ].join("\n");
  }
}
