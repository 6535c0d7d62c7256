import { FIRST_FURTHER_ID, stableGlobalId } from "@sheaf/model";
import type { ByteFile } from "../input/byte-file.ts";
import { Schema, type Entity } from "../schema/schema.ts";
import { encodeString } from "../step/strings.ts";

// The same workbook must give the same bytes, so the header has no time of its own.
const HEADER = `ISO-10303-21;
HEADER;
FILE_DESCRIPTION(('ViewDefinition [COBie]'),'2;1');
FILE_NAME('','1970-01-01T00:00:00',(''),(''),'Sheaf','A COBie workbook','');
FILE_SCHEMA(('IFC4'));
ENDSEC;
DATA;
`;
const BUFFER_LENGTH = 2 ** 16;

export const IFC4 = Schema.named("IFC4");

export const text = (value: string | undefined): string => (value === undefined ? "$" : encodeString(value));
export const references = (stepIds: Iterable<number>): string =>
  `(${[...stepIds].map((stepId) => `#${stepId}`).join()})`;

/** Writes IFC4 records by the names of their attributes. A value is given as STEP spells it. */
export class StepWriter {
  private unwritten = HEADER;
  private lastId = FIRST_FURTHER_ID;

  /** `seed` tells this building's GlobalIds from another's. */
  constructor(
    private readonly target: ByteFile,
    private readonly seed: string,
  ) {}

  nextId(): number {
    return ++this.lastId;
  }

  globalIdOf(...parts: unknown[]): string {
    return stableGlobalId("COBie", this.seed, ...parts);
  }

  /** An attribute that the class lacks is left out. Returns the record's step id. */
  write(className: string, values: Record<string, string | undefined>, stepId = this.nextId()): number {
    const { attributes } = IFC4.findDeclared(className) as Entity;
    const list = attributes.map(({ name }) => (name === "" ? "*" : (values[name] ?? "$")));
    this.unwritten += `#${stepId}=${className.toUpperCase()}(${list.join()});\n`;
    if (this.unwritten.length >= BUFFER_LENGTH) this.flush();
    return stepId;
  }

  /** Writes a relationship or a set. `owner` tells it from the others of its class, in every revision. */
  writeRooted(className: string, owner: unknown[], values: Record<string, string | undefined>): number {
    return this.write(className, { GlobalId: text(this.globalIdOf(className, ...owner)), ...values });
  }

  finish(): void {
    this.unwritten += "ENDSEC;\nEND-ISO-10303-21;\n";
    this.flush();
  }

  private flush(): void {
    this.target.append(Buffer.from(this.unwritten));
    this.unwritten = "";
  }
}
