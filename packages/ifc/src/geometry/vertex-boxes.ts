import type { Records } from "../step/records.ts";
import type { Part, PlainList } from "../step/split-record.ts";
import { Reference } from "../step/values.ts";
import { boundsOf, type Bounds, type Vector } from "./vectors.ts";

/** The first attribute of each of these is one or more shells. */
const OF_SHELLS = new Set(["IfcFacetedBrep", "IfcFaceBasedSurfaceModel", "IfcShellBasedSurfaceModel"]);
/** Whatever these refer to is a part of the shell, and has straight edges only. */
const POLYGONAL = new Set([
  "IfcConnectedFaceSet",
  "IfcClosedShell",
  "IfcOpenShell",
  "IfcFace",
  "IfcFaceBound",
  "IfcFaceOuterBound",
  "IfcPolyLoop",
]);
/** This bounds the memory that one shell takes. */
const MAX_RECORDS = 3_000_000;

function isVector(part: Part | number | undefined): part is Vector {
  return Array.isArray(part) && part.length === 3 && part.every((value) => typeof value === "number");
}

/** Returns -1, which is no record's id, for anything but a reference. */
const idOf = (part: unknown): number => (part instanceof Reference ? part.id : -1);

function boxOf(vertices: Vector[] | undefined): Bounds | undefined {
  return vertices && vertices.length >= 3 ? boundsOf(vertices) : undefined;
}

/**
 * The bounding boxes of items that list their vertices, which need no mesh. Makers' models of lamps and valves are of
 * this kind, and are often most of an engineer's file.
 */
export class VertexBoxes {
  /** Shells' boxes are kept by step id, since several items may share a shell. */
  private readonly shells = new Map<number, Bounds | undefined>();
  /** Several face sets in a row may share one list of points. */
  private lastList: { id: number; points: Part | undefined } | undefined;

  constructor(private readonly records: Records) {}

  /** Returns undefined for an item that lists no vertices, has a fault or is not plainly written. */
  of(item: number): Bounds | undefined {
    const { records } = this;
    if (records.isA(item, "IfcTessellatedFaceSet")) return boxOf(this.verticesOfFaceSet(item));
    if (!OF_SHELLS.has(records.entityOf(item)?.name ?? "")) return boxOf(this.verticesOfShell(item));
    const boxes = [records.partsOf(item)?.[0]].flat().map((shell) => this.ofShell(idOf(shell)));
    if (boxes.length === 0 || !boxes.every((box) => box !== undefined)) return undefined;
    return boundsOf(boxes.flatMap(({ low, high }) => [low, high]));
  }

  private ofShell(shell: number): Bounds | undefined {
    if (!this.shells.has(shell)) this.shells.set(shell, boxOf(this.verticesOfShell(shell)));
    return this.shells.get(shell);
  }

  private verticesOfShell(shell: number): Vector[] | undefined {
    const { records } = this;
    const vertices: Vector[] = [];
    // A set's loop also meets what is added while it runs.
    const found = new Set([shell]);
    for (const id of found) {
      const name = records.entityOf(id)?.name ?? "";
      if (name === "IfcCartesianPoint") {
        const coordinates = records.partsOf(id)?.[0];
        if (!isVector(coordinates)) return undefined;
        vertices.push(coordinates);
        continue;
      }
      const members = POLYGONAL.has(name) ? records.partsOf(id)?.[0] : undefined;
      if (members instanceof Reference) found.add(members.id);
      else if (!Array.isArray(members) || found.size + members.length > MAX_RECORDS) return undefined;
      else for (const member of members) found.add(idOf(member));
    }
    return vertices;
  }

  /** A list may have points that no face uses. */
  private verticesOfFaceSet(set: number): Vector[] | undefined {
    const parts = this.records.partsOf(set);
    const partAt = (name: string): Part | undefined =>
      parts?.[this.records.entityOf(set)?.attributeIndexes.get(name) ?? -1];
    const points = this.pointsOf(partAt("Coordinates"));
    const faces = partAt("CoordIndex") ?? partAt("Faces");
    if (!Array.isArray(points) || !Array.isArray(faces) || partAt("PnIndex")) return undefined;
    const used = new Set<PlainList[number]>();
    for (const face of faces) {
      const indices = face instanceof Reference ? this.firstPartOf(face, "IfcIndexedPolygonalFace") : face;
      if (!Array.isArray(indices)) return undefined;
      for (const index of indices) used.add(index);
    }
    // IFC counts from 1.
    const vertices = [...used].map((index) => (typeof index === "number" ? points[index - 1] : undefined));
    return vertices.every(isVector) ? vertices : undefined;
  }

  private pointsOf(list: Part | undefined): Part | undefined {
    if (!(list instanceof Reference)) return undefined;
    if (this.lastList?.id !== list.id)
      this.lastList = { id: list.id, points: this.firstPartOf(list, "IfcCartesianPointList3D") };
    return this.lastList.points;
  }

  private firstPartOf({ id }: Reference, className: string): Part | undefined {
    return this.records.isA(id, className) ? this.records.partsOf(id)?.[0] : undefined;
  }
}
