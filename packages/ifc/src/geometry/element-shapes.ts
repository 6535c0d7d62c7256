// Reads roughly where elements' bodies and ports are.
import { appendTo, inChunks } from "@sheaf/core";
import type { Reading } from "../read/reading.ts";
import type { Units } from "../read/units.ts";
import type { Entity } from "../schema/schema.ts";
import type { Instance } from "../step/instance.ts";
import { Reference } from "../step/values.ts";
import { ItemBoxes } from "./item-boxes.ts";
import { loadRecords, type LoadedRecords } from "./load-records.ts";
import { readMapping, readObjectPlacement } from "./placements.ts";
import { ShapeRecords } from "./shape-records.ts";
import { UnreadShape } from "./unread-shape.ts";
import { compose, transformPoints, type Transform, type Vector } from "./vectors.ts";

const PRODUCTS_AT_ONCE = 200;
/** Representations with these identifiers show something other than the element itself. */
const NO_BODY = /^(axis|annotation|clearance|profile|cog|lighting|footprint|plan|reference)$/i;
const PLACEMENT_CLASSES = [
  "IfcMappedItem",
  "IfcPlacement",
  "IfcCartesianTransformationOperator",
  "IfcCartesianPoint",
  "IfcDirection",
];

/** Only an item's placement is parsed here. The item itself goes straight to the mesher. */
const isMeshed = ({ lineage }: Entity): boolean =>
  lineage.has("IfcRepresentationItem") && !PLACEMENT_CLASSES.some((name) => lineage.has(name));

const idsIn = (from: Instance, ...attributes: string[]): number[] =>
  attributes.flatMap((name) => from.list(name)).flatMap((value) => (value instanceof Reference ? value.id : []));

export interface PositionedItem {
  item: number;
  toWorld: Transform;
}

function itemsOf(
  shape: ShapeRecords,
  loaded: LoadedRecords,
  representation: Instance,
  toWorld: Transform,
): PositionedItem[] {
  return idsIn(representation, "Items").flatMap((item) => {
    const mapped = loaded.instances.get(item);
    shape.count(representation, 1);
    if (!mapped?.isA("IfcMappedItem")) return { item, toWorld };
    const { source, mapping } = readMapping(shape, mapped);
    return itemsOf(shape, loaded, source, compose(toWorld, mapping));
  });
}

/** Returns the items of a product's body, or else of whatever other shape it has. */
function bodyOf(shape: ShapeRecords, loaded: LoadedRecords, product: Instance): PositionedItem[] {
  const definition = shape.optional(product, "Representation");
  const shapes = (definition ? idsIn(definition, "Representations") : []).flatMap(
    (id) => loaded.instances.get(id) ?? [],
  );
  const identifierOf = (representation: Instance): string => representation.text("RepresentationIdentifier") ?? "";
  const bodies = shapes.filter((representation) => /^body$/i.test(identifierOf(representation)));
  const toWorld = readObjectPlacement(shape, product, "ObjectPlacement");
  const chosen =
    bodies.length > 0 ? bodies : shapes.filter((representation) => !NO_BODY.test(identifierOf(representation)));
  return chosen.flatMap((representation) => itemsOf(shape, loaded, representation, toWorld));
}

/**
 * Applies `read` to each product's placement and shape, in the file's unit. A product that cannot be read is left out.
 */
function* readEach<Result>(
  { records }: Reading,
  ids: number[],
  attributes: string[],
  read: (shape: ShapeRecords, loaded: LoadedRecords, product: Instance) => Result,
): Generator<Map<number, Result>> {
  for (const chunk of inChunks(ids, PRODUCTS_AT_ONCE)) {
    const products = [...records.read(chunk)].filter((product) => idsIn(product, ...attributes).length > 0);
    const loaded = loadRecords(
      records,
      products.flatMap((product) => idsIn(product, "ObjectPlacement", ...attributes)),
      isMeshed,
    );
    const results = new Map<number, Result>();
    for (const product of products) {
      try {
        results.set(
          product.id,
          read(new ShapeRecords(loaded, { metresPerUnit: 1, radiansPerUnit: 1 }), loaded, product),
        );
      } catch (error) {
        if (!(error instanceof UnreadShape)) throw error;
      }
    }
    yield results;
  }
}

/** Gives each element's items, with their boxes' corners in the world, in the file's unit. */
export async function* readBodies(
  reading: Reading,
  elements: number[],
  units: Units,
): AsyncGenerator<[element: number, items: (PositionedItem & { corners: Vector[] })[]]> {
  const boxes = new ItemBoxes(reading.records);
  for (const bodies of readEach(reading, elements, ["Representation"], bodyOf)) {
    const items = [...bodies.values()].flatMap((body) => body.map(({ item }) => item));
    await boxes.measure(items, units.of("IfcPlaneAngleMeasure")?.factor ?? 1);
    for (const [element, body] of bodies)
      yield [
        element,
        body.map((one) => ({ ...one, corners: transformPoints(one.toWorld, boxes.cornersOf(one.item)) })),
      ];
  }
}

/** Gives the positions of each element's placed ports, in the file's unit. `owners` gives each port's element. */
export function readPortPositions(
  reading: Reading,
  elements: Set<number>,
  owners: Map<number, number>,
): Map<number, Vector[]> {
  const ports = [...owners].flatMap(([port, owner]) => (elements.has(owner) ? port : []));
  const originOf = (shape: ShapeRecords, _: LoadedRecords, port: Instance): Vector =>
    readObjectPlacement(shape, port, "ObjectPlacement").origin;
  const positions = new Map<number, Vector[]>();
  for (const chunk of readEach(reading, ports, ["ObjectPlacement"], originOf))
    for (const [port, position] of chunk) appendTo(positions, owners.get(port) as number, position);
  return positions;
}

/** Converts to metres, to the millimetre. */
export const inMetres = (position: Vector, metresPerUnit: number): Vector =>
  position.map((value) => Math.round(value * metresPerUnit * 1000) / 1000) as Vector;
