import type { Records } from "../step/records.ts";
import type { Part, PlainList } from "../step/split-record.ts";
import { Reference } from "../step/values.ts";
import { boundsOf, type Bounds, type Vector } from "./vectors.ts";

/** Whatever these refer to is a part of the shape, and has straight edges only. */
const POLYGONAL = new Set([
  "IfcFacetedBrep",
  "IfcFaceBasedSurfaceModel",
  "IfcShellBasedSurfaceModel",
  "IfcConnectedFaceSet",
  "IfcClosedShell",
  "IfcOpenShell",
  "IfcFace",
  "IfcFaceBound",
  "IfcFaceOuterBound",
  "IfcPolyLoop",
]);

function isVector(part: Part | number | undefined): part is Vector {
  return Array.isArray(part) && part.length === 3 && part.every((value) => typeof value === "number");
}

/**
 * The bounding boxes of items that list their vertices, which need no mesh. Makers' models of lamps and valves are of
 * this kind, and are often most of an engineer's file.
 */
export class VertexBoxes {
  /** Several face sets in a row may share one list of points. */
  private lastList: { id: number; points: Part | undefined } | undefined;

  constructor(private readonly records: Records) {}

  /** Undefined for any other item, and for one that has a fault or is not plainly written. */
  of(item: number): Bounds | undefined {
    const isFaceSet = this.records.isA(item, "IfcTessellatedFaceSet");
    const vertices = isFaceSet ? this.verticesOfFaceSet(item) : this.verticesOfPolygons(item);
    return vertices && vertices.length >= 3 ? boundsOf(vertices) : undefined;
  }

  private verticesOfPolygons(item: number): Vector[] | undefined {
    const { records } = this;
    const vertices: Vector[] = [];
    // A set's loop also meets what is added while it runs.
    const found = new Set([item]);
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
      else if (!Array.isArray(members)) return undefined;
      else for (const member of members) found.add(member instanceof Reference ? member.id : -1);
    }
    return vertices;
  }

  /** A list may have points that no face uses. */
  private verticesOfFaceSet(set: number): Vector[] | undefined {
    const parts = this.records.partsOf(set);
    const partAt = (name: string): Part | undefined => parts?.[this.records.entityOf(set)?.places.get(name) ?? -1];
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
