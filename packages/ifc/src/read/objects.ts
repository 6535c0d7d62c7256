import { appendTo, type Limits } from "@sheaf/core";
import type { IfcObject, Measure, NodeBatch, Properties, Relationship } from "@sheaf/model";
import { Footprints } from "../geometry/footprints.ts";
import type { Instance } from "../step/instance.ts";
import type { Records } from "../step/records.ts";
import { commonAttributes, groupAttributes, reportMisfits } from "./attributes.ts";
import { NodeBatcher } from "./node-batcher.ts";
import { present, type OwnerHistories } from "./owner-history.ts";
import { SetReader, type PropertySet } from "./property-sets.ts";
import { readDefinitions } from "./relationships.ts";
import { storeyFinder } from "./storeys.ts";
import type { Units } from "./units.ts";

const AREA_NAMES = ["NetFloorArea", "GrossFloorArea", "GSA BIM Area"];
const OBJECTS_AT_ONCE = 500;
const USUAL_NAMES = 5_000;

export interface Reading {
  records: Records;
  units: Units;
  histories: OwnerHistories;
  relationships: Relationship[];
  limits: Limits;
  schemaIsExact: boolean;
}

function statedArea(sets: PropertySet[]): { area: number; areaSource: string } | undefined {
  const quantities = sets.flatMap(({ entries }) => entries.filter((entry) => entry.isAreaQuantity));
  for (const areaSource of AREA_NAMES) {
    const area = quantities.find(({ name, value }) => name === areaSource && Number(value) > 0)?.value;
    if (area) return { area: Number(area), areaSource };
  }
  return undefined;
}

/** Reads every IfcObjectDefinition with its properties, a few hundred at a time. */
export class ObjectReader {
  readonly ids: number[];
  /** Those read so far. */
  readonly objects = new Map<number, IfcObject>();
  private readonly batcher = new NodeBatcher();
  private readonly footprints: Footprints;
  private readonly storeyOf: (stepId: number) => Instance | undefined;

  constructor(private readonly reading: Reading) {
    const { records, relationships } = reading;
    this.ids = records.idsOf("IfcObjectDefinition").concat([...records.bare.keys()]);
    this.footprints = new Footprints(records);
    this.storeyOf = storeyFinder(records, relationships);
  }

  /** Complete once all batches are read. */
  get measures(): Measure[] {
    return this.batcher.measures;
  }

  async *batches(): AsyncGenerator<NodeBatch> {
    const { records, units, limits } = this.reading;
    const sets = new SetReader(records, units, limits);
    const setIdsOf = this.setFinder();
    const chunks = Array.from({ length: Math.ceil(this.ids.length / OBJECTS_AT_ONCE) }, (_, place) =>
      this.ids.slice(place * OBJECTS_AT_ONCE, (place + 1) * OBJECTS_AT_ONCE),
    );
    let hasCountedAll = false;
    for (const [place, ids] of chunks.entries()) {
      sets.load(ids.flatMap(setIdsOf));
      if (sets.keyCount > USUAL_NAMES && !hasCountedAll) {
        // Neo4j never frees a property name, so a file that may be past the limit is counted before more is written.
        for (const ahead of [...chunks.slice(place + 1), ids]) sets.load(ahead.flatMap(setIdsOf));
        hasCountedAll = true;
      }
      for (const instance of records.read(ids)) {
        const ownSets = sets.merged(setIdsOf(instance.id));
        const own = commonAttributes(instance);
        if (instance.isA("IfcGroup")) Object.assign(own, this.groupProperties(instance));
        if (instance.isA("IfcSpace") || instance.isA("IfcSpatialZone"))
          Object.assign(own, await this.spaceProperties(instance, ownSets));
        reportMisfits(records, instance, this.reading.schemaIsExact);
        this.batcher.add(
          instance.id,
          instance.entity.labels,
          own,
          ownSets.filter(({ bytes }) => bytes > 0),
        );
        const { globalId, name, longName, storey, area, coefficient } = own as Partial<IfcObject>;
        this.objects.set(instance.id, {
          stepId: instance.id,
          ifcClass: instance.entity,
          globalId,
          name,
          longName,
          storey,
          area,
          coefficient,
        });
        if (this.batcher.isFull) yield* this.batcher.take();
      }
    }
    yield* this.batcher.take();
  }

  /** An object's sets, its own before those of its type. */
  private setFinder(): (stepId: number) => number[] {
    const { records, relationships } = this.reading;
    const setsOf = readDefinitions(records);
    for (const type of records.read(records.idsOf("IfcTypeObject"))) {
      const sets = records.targets(type, "HasPropertySets").filter((id) => records.isA(id, "IfcPropertySetDefinition"));
      setsOf.set(type.id, sets.concat(setsOf.get(type.id) ?? []));
    }
    const typesOf = new Map<number, number[]>();
    for (const { type, starts, end } of relationships) {
      if (type === "OF_TYPE") for (const start of starts) appendTo(typesOf, start, end);
    }
    return (stepId) =>
      (setsOf.get(stepId) ?? []).concat(...(typesOf.get(stepId) ?? []).map((type) => setsOf.get(type) ?? []));
  }

  private groupProperties(group: Instance): Properties {
    const { records, units, histories } = this.reading;
    const { properties, measures } = groupAttributes(records, units, group);
    this.batcher.count(measures);
    return { ...properties, ...histories.of(group) };
  }

  private async spaceProperties(space: Instance, sets: PropertySet[]): Promise<Properties> {
    const stated = statedArea(sets);
    const area = stated?.area ?? (await this.footprints.of(space, this.reading.units)).footprint?.area;
    if (area !== undefined) this.batcher.count([["area", "m²"]]);
    if (area !== undefined && !stated && !this.reading.units.declares("LENGTHUNIT")) {
      this.reading.records.findings.add(
        "UNIT_ASSUMED",
        null,
        "The project declares no length unit, so areas from shapes take it to be the metre. Add a LENGTHUNIT to its units.",
      );
    }
    return present({
      area,
      areaSource: area && (stated?.areaSource ?? "geometry"),
      storey: this.storeyOf(space.id)?.text("Name"),
    });
  }
}
