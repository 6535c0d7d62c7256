import { inChunks } from "@sheaf/core";
import type { Records } from "../step/records.ts";
import { openRecords, type IfcApi } from "../step/web-ifc.ts";
import { isTimeOut, withinDeadline } from "./deadline.ts";
import { collectRecords } from "./load-records.ts";
import { discardMesher, meshesOf, prepareMesher } from "./mesher.ts";
import { boundsOf, widen, type Bounds, type Vector } from "./vectors.ts";
import { VertexBoxes } from "./vertex-boxes.ts";

const ITEMS_AT_ONCE = 50;
const SECONDS_PER_TRY = 20;
/** After this many tries have hung, the rest are left out, so that the import ends within its deadline. */
const MAX_TIME_OUTS = 6;
/** The records that are added round the items take ids from here on, beyond the cleaner's aliases. */
const FIRST_OWN_ID = 2e9;

/**
 * The bounding boxes of representation items, in their own coordinates and the file's unit. Unlike a footprint, a box
 * only has to be about right, so web-ifc gets the file's own records, of any class.
 */
export class ItemBoxes {
  /** Each item's eight corners, by step id. An item that gives no mesh has none. */
  private readonly corners = new Map<number, Vector[]>();
  private readonly vertexBoxes: VertexBoxes;
  private timeOuts = 0;

  constructor(private readonly records: Records) {
    this.vertexBoxes = new VertexBoxes(records);
  }

  cornersOf(item: number): Vector[] {
    return this.corners.get(item) ?? [];
  }

  /** Measures those of the items that are not known yet. */
  async measure(items: number[], radiansPerUnit: number): Promise<void> {
    const toMesh: number[] = [];
    for (const item of items) {
      if (this.corners.has(item)) continue;
      const bounds = this.vertexBoxes.of(item);
      this.corners.set(item, bounds ? cornersOfBox(bounds) : []);
      if (!bounds) toMesh.push(item);
    }
    for (const chunk of inChunks(toMesh, ITEMS_AT_ONCE)) {
      if (await this.tryToMesh(chunk, radiansPerUnit)) continue;
      for (const item of chunk.length > 1 ? chunk : []) await this.tryToMesh([item], radiansPerUnit);
    }
  }

  /** Returns false if any of the items is faulty, crashes web-ifc or hangs. */
  private async tryToMesh(items: number[], radiansPerUnit: number): Promise<boolean> {
    const { records } = this;
    const { bodies, faults, cleaner } = collectRecords(records, items);
    if (faults.size > 0 || this.timeOuts >= MAX_TIME_OUTS) return false;
    const lines = [...bodies].map(
      ([id, body]) => `#${cleaner.alias(id)}=${records.entityOf(id)?.name.toUpperCase()}${body};`,
    );
    const products = addProducts(
      lines,
      items.map((item) => cleaner.alias(item)),
      radiansPerUnit,
    );
    const api = await prepareMesher();
    try {
      withinDeadline(SECONDS_PER_TRY, () => {
        const model = openRecords(api, records.schema.name, lines);
        items.forEach((item, index) => this.corners.set(item, cornersOfMesh(api, model, products[index] as number)));
        api.CloseModel(model);
      });
      return true;
    } catch (error) {
      discardMesher();
      if (isTimeOut(error)) this.timeOuts++;
      return false;
    }
  }
}

/** Makes each item the shape of a product, in a project that leaves lengths as they are. Returns the products' ids. */
function addProducts(lines: string[], items: number[], radiansPerUnit: number): number[] {
  let id = FIRST_OWN_ID;
  const add = (record: string): string => {
    lines.push(`#${++id}=${record};`);
    return `#${id}`;
  };
  const radian = add("IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.)");
  const factor = add(`IFCMEASUREWITHUNIT(IFCPLANEANGLEMEASURE(${radiansPerUnit.toFixed(15)}),${radian})`);
  const angle =
    radiansPerUnit === 1 ? radian : add(`IFCCONVERSIONBASEDUNIT(#${id},.PLANEANGLEUNIT.,'DEGREE',${factor})`);
  const units = add(`IFCUNITASSIGNMENT((${add("IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)")},${angle}))`);
  add(`IFCPROJECT('',$,'',$,$,$,$,$,${units})`);
  return items.map((item) => {
    const body = add(`IFCSHAPEREPRESENTATION($,'Body','CSG',(#${item}))`);
    add(`IFCBUILDINGELEMENTPROXY('',$,$,$,$,$,${add(`IFCPRODUCTDEFINITIONSHAPE($,$,(${body}))`)},$,$)`);
    return id;
  });
}

function cornersOfMesh(api: IfcApi, model: number, product: number): Vector[] {
  const bounds = boundsOf([]);
  for (const { vertexCount, positionOf } of meshesOf(api, model, product)) {
    const part = boundsOf([]);
    for (let vertex = 0; vertex < vertexCount; vertex++) widen(part, positionOf(vertex));
    for (const corner of [part.low, part.high]) if (corner.every(Number.isFinite)) widen(bounds, corner);
  }
  return cornersOfBox(bounds);
}

function cornersOfBox({ low, high }: Bounds): Vector[] {
  const both = Number.isFinite(low[0]) ? [low, high] : [];
  return both.flatMap(([x]) => both.flatMap(([, y]) => both.map(([, , z]): Vector => [x, y, z])));
}
