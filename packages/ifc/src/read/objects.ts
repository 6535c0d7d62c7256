import { inChunks } from "@sheaf/core";
import {
  isEquipment,
  RoomUses,
  ruleValuesOf,
  SystemPropertyReader,
  type NamedSystems,
  type IfcObject,
  type Measure,
  type Model,
  type NodeBatch,
  type Properties,
  type ObjectProperties,
} from "@sheaf/model";
import { readSpaces, settleAreaUnits, type Spaces } from "../spaces/read-spaces.ts";
import type { SpaceShapes } from "../spaces/space-shapes.ts";
import type { Instance } from "../step/instance.ts";
import { commonAttributes, groupAttributes, reportMisfits } from "./attributes.ts";
import { loadValues } from "./loads.ts";
import { NodeBatcher } from "./node-batcher.ts";
import { ObjectSets } from "./object-sets.ts";
import type { PropertySet } from "./property-sets.ts";
import type { Reading } from "./reading.ts";
import { RelatedValues } from "./related-values.ts";

const OBJECTS_AT_ONCE = 500;
/** Some exporters give each object dozens of sets, and Neo4j would wait a second for 500 of those. */
const SETS_AT_ONCE = 1_500;
/** A real model from ArchiCAD has over 5,000 property names. */
const USUAL_NAMES = 20_000;

interface ReadObject {
  instance: Instance;
  ownValues: Properties;
  sets: PropertySet[];
}

/** Reads every IfcObjectDefinition with its properties, a few hundred at a time. */
export class ObjectReader {
  readonly ids: number[];
  readonly spaceProperties: ObjectProperties = new Map();
  /** The properties of distribution elements and proxies. They are kept only where `keepsEquipment` is set. */
  readonly equipmentProperties: ObjectProperties = new Map();
  keepsEquipment = false;
  /** What each element's properties say of its systems. */
  readonly namedSystems = new Map<number, NamedSystems>();
  private readonly systemProperties = new SystemPropertyReader();
  private readonly uses = new RoomUses();
  private readonly objects = new Map<number, IfcObject>();
  private readonly batcher: NodeBatcher;
  private readonly related: RelatedValues;
  private spaces: Spaces | undefined;
  private hasCountedAll = false;

  private constructor(
    private readonly reading: Reading,
    private readonly sets: ObjectSets,
    private readonly shapes: SpaceShapes,
  ) {
    const { records } = reading;
    this.batcher = new NodeBatcher(reading.limits.batchNodes);
    this.related = new RelatedValues(reading, sets);
    this.ids = records.idsOf("IfcObjectDefinition").concat([...records.bare.keys()]);
  }

  static async open(reading: Reading, shapes: SpaceShapes): Promise<ObjectReader> {
    const sets = new ObjectSets(reading);
    await settleAreaUnits(reading, sets, shapes);
    return new ObjectReader(reading, sets, shapes);
  }

  /** The share of the objects that has been read. */
  get fraction(): number {
    return this.objects.size / this.ids.length;
  }

  /**
   * Returns the model. Call it once all batches are read. `ruleKeys` are the properties of spaces to keep for a share
   * sheet's rules.
   */
  model(ruleKeys: string[]): Model {
    const { records, relationships } = this.reading;
    if (!this.spaces) throw new Error("The objects have not been read.");
    return {
      schema: records.schema.name,
      objects: new Map(this.ids.map((stepId) => [stepId, this.objects.get(stepId) as IfcObject])),
      relationships,
      floor: this.spaces.floor,
      spaceValues: ruleValuesOf(this.spaceProperties, ruleKeys),
    };
  }

  /** The measures are complete only once all batches are read. */
  get measures(): Measure[] {
    return this.batcher.measures;
  }

  /**
   * `derived` are further values for some of the nodes, by step id. The spaces come last, so that Neo4j has work while
   * their shapes are measured.
   */
  async *batches(derived = new Map<number, Properties>()): AsyncGenerator<NodeBatch> {
    const { records } = this.reading;
    const spaceIds = new Set(records.idsOf("IfcSpace", "IfcSpatialZone"));
    const others = this.chunksOf(this.ids.filter((stepId) => !spaceIds.has(stepId)));
    for (const [index, ids] of others.entries()) {
      this.loadSets(ids);
      yield* this.addAll([...records.read(ids)].map((instance) => this.read(instance, derived)));
      // The first and the last chunk are sent at once, since Neo4j would idle before the first and while the spaces are
      // measured.
      if (index === 0 || index === others.length - 1) yield* this.batcher.take();
    }
    const spaces = [...records.read(spaceIds)];
    this.spaces = await readSpaces(this.reading, spaces, this.sets, this.shapes);
    for (const chunk of inChunks(spaces, OBJECTS_AT_ONCE)) {
      this.loadSets(chunk.map(({ id }) => id));
      const objects = chunk.map((instance) => this.read(instance, derived));
      this.giveUses(objects);
      yield* this.addAll(objects);
    }
    yield* this.batcher.take();
  }

  private chunksOf(ids: number[]): number[][] {
    const chunks: number[][] = [];
    let start = 0;
    let sets = 0;
    ids.forEach((stepId, index) => {
      sets += this.sets.countOf(stepId);
      if (sets < SETS_AT_ONCE && index + 1 - start < OBJECTS_AT_ONCE && index + 1 < ids.length) return;
      chunks.push(ids.slice(start, index + 1));
      start = index + 1;
      sets = 0;
    });
    return chunks;
  }

  private loadSets(ids: number[]): void {
    const { sets } = this;
    sets.load(ids);
    if (sets.keys.count <= USUAL_NAMES || this.hasCountedAll) return;
    // Neo4j never frees a property name, so a file that may be past the limit is counted before more is written.
    for (const chunk of [...inChunks(this.ids, OBJECTS_AT_ONCE), ids]) sets.load(chunk);
    this.hasCountedAll = true;
  }

  private *addAll(objects: ReadObject[]): Generator<NodeBatch> {
    for (const object of objects) {
      this.add(object);
      if (this.batcher.isFull) yield* this.batcher.take();
    }
  }

  private giveUses(spaces: ReadObject[]): void {
    // An outline only stands for other rooms.
    const rooms = spaces.filter(
      ({ instance, ownValues }) => instance.isA("IfcSpace") && ownValues.floorKind !== "outline",
    );
    this.uses.giveTo(rooms.map(({ ownValues, sets }) => ({ own: ownValues, sets: sets.map(({ values }) => values) })));
  }

  private read(instance: Instance, derived: Map<number, Properties>): ReadObject {
    const { id: stepId } = instance;
    const ownValues = Object.assign(
      commonAttributes(instance),
      this.related.of(instance),
      this.spaces?.properties.get(stepId),
      derived.get(stepId),
    );
    if (ownValues.area !== undefined) this.batcher.count([["area", "m²"]]);
    if (instance.isA("IfcGroup")) Object.assign(ownValues, this.groupProperties(instance));
    if (instance.isA("IfcStructuralActivity")) Object.assign(ownValues, this.loadProperties(instance));
    reportMisfits(this.reading.records, instance, this.reading.schemaIsExact);
    return { instance, ownValues, sets: this.sets.merged(stepId).filter(({ bytes }) => bytes > 0) };
  }

  private add({ instance, ownValues, sets }: ReadObject): void {
    const { id: stepId, entity } = instance;
    this.batcher.add(stepId, entity.labels, ownValues, sets);
    const allValues = (): Properties[] => [ownValues, ...sets.map(({ values }) => values)];
    if (this.spaces?.properties.has(stepId)) this.spaceProperties.set(stepId, allValues());
    if (isEquipment({ ifcClass: entity })) {
      this.noteNamedSystems(stepId, sets);
      if (this.keepsEquipment) this.equipmentProperties.set(stepId, allValues());
    }
    const { globalId, name, longName, storey, area, coefficient, tag } = ownValues as Partial<IfcObject>;
    const { predefinedType, description } = (instance.isA("IfcGroup") ? ownValues : {}) as Partial<IfcObject>;
    const object = {
      stepId,
      ifcClass: entity,
      globalId,
      name,
      longName,
      storey,
      area,
      coefficient,
      tag,
      predefinedType,
      description,
    };
    this.objects.set(stepId, object);
  }

  /** The occurrence's sets come first, and so beat its type's. */
  private noteNamedSystems(stepId: number, sets: PropertySet[]): void {
    let named: NamedSystems | undefined;
    for (const set of sets) {
      if (set.namedSystems === undefined) set.namedSystems = this.systemProperties.read(set.entries) ?? null;
      if (set.namedSystems) named = { ...set.namedSystems, ...named };
    }
    if (named) this.namedSystems.set(stepId, named);
  }

  private loadProperties(activity: Instance): Properties {
    const { records, projectUnits } = this.reading;
    const { properties, measures } = loadValues(records, projectUnits.of(activity.id), activity);
    this.batcher.count(measures);
    return properties;
  }

  private groupProperties(group: Instance): Properties {
    const { records, projectUnits, histories } = this.reading;
    const { properties, measures } = groupAttributes(records, projectUnits.of(group.id), group);
    this.batcher.count(measures);
    return { ...properties, ...histories.of(group) };
  }
}
