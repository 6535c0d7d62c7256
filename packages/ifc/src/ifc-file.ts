import type { Limits, Progress } from "@sheaf/core";
import type { Course, FindingLog, FloorPlan, IfcClass, Layout, Position, Relationship, SchemaName } from "@sheaf/model";
import { readPositions } from "./geometry/element-positions.ts";
import { readFloorPlans } from "./geometry/floor-plans.ts";
import { readCourses } from "./geometry/passage-courses.ts";
import { chunksOf, type ByteFile } from "./input/byte-file.ts";
import { unpack } from "./input/unpack.ts";
import { ObjectReader } from "./read/objects.ts";
import { OwnerHistories } from "./read/owner-history.ts";
import { readPorts, readRoles, type Ports } from "./read/ports.ts";
import { ProjectUnits } from "./read/project-units.ts";
import type { Reading } from "./read/reading.ts";
import { readRelationships, typeFinder } from "./read/relationships.ts";
import { adoptUnknownClasses } from "./read/unknown-classes.ts";
import { chooseSchema } from "./schema/choose-schema.ts";
import { readLayout } from "./spaces/read-layout.ts";
import { SpaceShapes } from "./spaces/space-shapes.ts";
import { FileText } from "./step/file-text.ts";
import { indexRecords, type IndexedFile } from "./step/index-records.ts";
import { Parser, prepareParser } from "./step/parser.ts";
import { Records } from "./step/records.ts";
import { rewriteAssignments, type Rewrite, type Rewritten } from "./write/rewrite-assignments.ts";

export interface OpenOptions {
  /** The name of the model to open, in an archive that holds several. */
  entry?: string;
  /** The code page of text that is not Unicode, if the user has named it. */
  encoding?: string;
  limits: Limits;
  findings: FindingLog;
  onProgress?: (progress: Progress) => void;
  /** The file's index, if these very bytes have been indexed already. */
  indexed?: IndexedFile;
}

/** One model file in any form, found to be whole, with its relationships read. Close it after use. */
export class IfcFile {
  private readonly shapes: SpaceShapes;
  private ports: Ports | undefined;

  private constructor(
    private readonly file: ByteFile,
    private readonly fromXml: boolean,
    private readonly indexed: IndexedFile,
    private readonly reading: Reading,
  ) {
    this.shapes = new SpaceShapes(reading);
  }

  static async open(path: string, options: OpenOptions): Promise<IfcFile> {
    const { entry, encoding, limits, findings, onProgress } = options;
    if (!options.indexed) onProgress?.({ stage: "unpacking" });
    const { file, fromXml } = await unpack(path, { entry, encoding, limits, findings });
    try {
      const indexed =
        options.indexed ?? indexRecords(file, limits, (fraction) => onProgress?.({ stage: "sifting", fraction }));
      const { schema, exact } = chooseSchema(indexed.declaredSchema, indexed.index.classNames, findings);
      const parser = new Parser(await prepareParser(), schema);
      const fileText = new FileText(() => chunksOf(file), encoding);
      const records = new Records(file, indexed.index, schema, parser, findings, fileText);
      adoptUnknownClasses(records, limits);
      const histories = new OwnerHistories(records);
      const relationships = readRelationships(records, histories);
      return new IfcFile(file, fromXml, indexed, {
        records,
        projectUnits: new ProjectUnits(records, relationships),
        histories,
        relationships,
        typesOf: typeFinder(relationships),
        limits,
        schemaIsExact: exact,
      });
    } catch (error) {
      file.close();
      throw error;
    }
  }

  /** The schema that the file is read by. */
  get schema(): SchemaName {
    return this.reading.records.schema.name;
  }

  /** The schema as the file names it. */
  get declaredSchema(): string {
    return this.indexed.declaredSchema || this.schema;
  }

  get relationships(): Relationship[] {
    return this.reading.relationships;
  }

  /** An object's class comes from the index, so it is known before any object is read. */
  classOf(stepId: number): IfcClass | undefined {
    return this.reading.records.entityOf(stepId);
  }

  get zoneClass(): IfcClass {
    return this.reading.records.schema.findDeclared("IfcZone") as IfcClass;
  }

  /** Lists the distinct GlobalIds of its objects. */
  globalIds(): string[] {
    const { records } = this.reading;
    const ids = new Set<string>();
    for (const object of records.read(records.idsOf("IfcObjectDefinition"))) ids.add(object.text("GlobalId") ?? "");
    ids.delete("");
    return [...ids];
  }

  objectReader(): Promise<ObjectReader> {
    return ObjectReader.open(this.reading, this.shapes);
  }

  /** The networks come from ports and relationships, so they are known before any object is read. */
  get networks(): Ports {
    return (this.ports ??= readPorts(this.reading));
  }

  /**
   * Measures the layout. With `forItself`, it measures only what it takes to locate the file's elements in its own
   * spaces. `proxies` are located as distribution elements are.
   */
  layout({ forItself = false, proxies = [] }: { forItself?: boolean; proxies?: number[] } = {}): Promise<Layout> {
    const { roles, owners } = this.ports ?? readRoles(this.reading);
    const withProxies = new Map([...roles, ...proxies.map((stepId) => [stepId, "device"] as const)]);
    return readLayout(this.reading, { roles: withProxies, owners }, this.shapes, { forItself });
  }

  /** Measures where some elements are. One that has neither a shape nor a placed port is left out. */
  positions(elements: number[]): Promise<Map<number, Position>> {
    return readPositions(this.reading, elements, (this.ports ?? readRoles(this.reading)).owners);
  }

  /** Measures where the segments and fittings run. */
  courses(): Promise<Course[]> {
    return readCourses(this.reading, this.ports ?? readRoles(this.reading));
  }

  floorPlans(): Promise<FloorPlan[]> {
    return readFloorPlans(this.reading);
  }

  /** The file's bytes with some assignments changed, and every other record as it was. */
  rewrite(changes: Rewrite): Rewritten {
    return rewriteAssignments(
      { file: this.file, fromXml: this.fromXml, dataEnd: this.indexed.dataEnd, records: this.reading.records },
      changes,
    );
  }

  close(): void {
    this.file.close();
  }
}
