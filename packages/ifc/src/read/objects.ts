import { inChunks } from "@sheaf/core";
import {
  spaceValuesOf,
  type IfcObject,
  type Measure,
  type Model,
  type NodeBatch,
  type Properties,
  type SpaceProperties,
} from "@sheaf/model";
import { readSpaces, type Spaces } from "../spaces/read-spaces.ts";
import type { SpaceShapes } from "../spaces/space-shapes.ts";
import type { Instance } from "../step/instance.ts";
import { commonAttributes, groupAttributes, reportMisfits } from "./attributes.ts";
import { loadValues } from "./loads.ts";
import { NodeBatcher } from "./node-batcher.ts";
import { ObjectSets } from "./object-sets.ts";
import type { Reading } from "./reading.ts";
import { RelatedValues } from "./related-values.ts";

const OBJECTS_AT_ONCE = 500;
const USUAL_NAMES = 5_000;

/** Reads every IfcObjectDefinition with its properties, a few hundred at a time. */
export class ObjectReader {
  readonly ids: number[];
  /** Those read so far. */
  readonly objects = new Map<number, IfcObject>();
  readonly spaceProperties: SpaceProperties = new Map();
  private readonly batcher = new NodeBatcher();
  private readonly related: RelatedValues;

  private constructor(
    private readonly reading: Reading,
    private readonly sets: ObjectSets,
    private readonly spaces: Spaces,
    private readonly ruleKeys: string[],
  ) {
    const { records } = reading;
    this.related = new RelatedValues(reading, sets);
    this.ids = records.idsOf("IfcObjectDefinition").concat([...records.bare.keys()]);
  }

  /** The spaces are read first, since one's area can rest on the others. */
  static async open(reading: Reading, shapes: SpaceShapes, ruleKeys: string[]): Promise<ObjectReader> {
    const sets = new ObjectSets(reading);
    return new ObjectReader(reading, sets, await readSpaces(reading, sets, shapes), ruleKeys);
  }

  /** Complete once all batches are read. */
  get model(): Model {
    const { records, relationships } = this.reading;
    const { objects, spaces, spaceProperties, ruleKeys } = this;
    return {
      schema: records.schema.name,
      objects,
      relationships,
      floor: spaces.floor,
      spaceValues: spaceValuesOf(spaceProperties, ruleKeys),
    };
  }

  /** Complete once all batches are read. */
  get measures(): Measure[] {
    return this.batcher.measures;
  }

  /** `derived` are further values for some of the nodes, by step id. */
  *batches(derived = new Map<number, Properties>()): Generator<NodeBatch> {
    const { sets } = this;
    const chunks = inChunks(this.ids, OBJECTS_AT_ONCE);
    let hasCountedAll = false;
    for (const [place, ids] of chunks.entries()) {
      sets.load(ids);
      if (sets.keys.count > USUAL_NAMES && !hasCountedAll) {
        // Neo4j never frees a property name, so a file that may be past the limit is counted before more is written.
        for (const ahead of [...chunks.slice(place + 1), ids]) sets.load(ahead);
        hasCountedAll = true;
      }
      for (const instance of this.reading.records.read(ids)) {
        this.add(instance, derived.get(instance.id));
        if (this.batcher.isFull) yield* this.batcher.take();
      }
    }
    yield* this.batcher.take();
  }

  private add(instance: Instance, derived: Properties | undefined): void {
    const { id: stepId, entity } = instance;
    const own = Object.assign(
      commonAttributes(instance),
      this.related.of(instance),
      this.spaces.properties.get(stepId),
      derived,
    );
    if (own.area !== undefined) this.batcher.count([["area", "m²"]]);
    if (instance.isA("IfcGroup")) Object.assign(own, this.groupProperties(instance));
    if (instance.isA("IfcStructuralActivity")) Object.assign(own, this.loadProperties(instance));
    reportMisfits(this.reading.records, instance, this.reading.schemaIsExact);
    const sets = this.sets.merged(stepId).filter(({ bytes }) => bytes > 0);
    this.batcher.add(stepId, entity.labels, own, sets);
    if (this.spaces.properties.has(stepId))
      this.spaceProperties.set(stepId, [own, ...sets.map(({ values }) => values)]);
    const { globalId, name, longName, storey, area, coefficient } = own as Partial<IfcObject>;
    this.objects.set(stepId, { stepId, ifcClass: entity, globalId, name, longName, storey, area, coefficient });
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
