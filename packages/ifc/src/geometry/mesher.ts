import { openRecords, startWebIfc, type IfcApi } from "../step/web-ifc.ts";
import { startOf, type Loop } from "./polygons.ts";
import { cornersOf, type Solid } from "./solid.ts";
import { plus, type Vector } from "./vectors.ts";
import { writeSolid } from "./write-solid.ts";

/**
 * The mesher has a web-ifc apart from the parser's, because a shape that crashes web-ifc leaves its memory unusable.
 */
let shared: Promise<IfcApi> | undefined;

export function prepareMesher(): Promise<IfcApi> {
  return (shared ??= startWebIfc());
}

/** After a crash or a time-out, the next shape gets a new web-ifc. */
export function discardMesher(): void {
  shared = undefined;
}

/** Uses web-ifc to turn a solid into triangles, in the solid's own coordinates. */
export function meshSolid(api: IfcApi, solid: Solid): Loop[] {
  const origin = startOf(cornersOf(solid));
  const { lines, product } = writeSolid(solid, origin);
  const model = openRecords(api, "IFC4", lines);
  const triangles = trianglesOf(api, model, product);
  api.CloseModel(model);
  return triangles.map((corners) => corners.map((corner) => plus(corner, origin)));
}

/** One part of a product's mesh. `corners` holds three vertex indices for each triangle. */
export interface Mesh {
  corners: Uint32Array;
  vertexCount: number;
  positionOf: (vertex: number) => Vector;
}

function trianglesOf(api: IfcApi, model: number, product: number): Loop[] {
  const triangles: Loop[] = [];
  for (const { corners, positionOf } of meshesOf(api, model, product)) {
    for (let first = 0; first + 2 < corners.length; first += 3)
      triangles.push([...corners.subarray(first, first + 3)].map(positionOf));
  }
  return triangles;
}

export function* meshesOf(api: IfcApi, model: number, product: number): Generator<Mesh> {
  const { geometries } = api.GetFlatMesh(model, product);
  for (let index = 0; index < geometries.size(); index++) {
    const { geometryExpressID, flatTransformation: matrix } = geometries.get(index);
    const geometry = api.GetGeometry(model, geometryExpressID);
    const vertices = api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize());
    const corners = api.GetIndexArray(geometry.GetIndexData(), geometry.GetIndexDataSize());
    geometry.delete();
    // A vertex is a position and a normal.
    const along = (row: number, vertex: number): number =>
      (matrix[12 + row] ?? NaN) +
      (matrix[row] ?? NaN) * (vertices[6 * vertex] ?? NaN) +
      (matrix[4 + row] ?? NaN) * (vertices[6 * vertex + 1] ?? NaN) +
      (matrix[8 + row] ?? NaN) * (vertices[6 * vertex + 2] ?? NaN);
    // web-ifc turns the model so that y is up and north is -z.
    const positionOf = (vertex: number): Vector => [along(0, vertex), -along(2, vertex), along(1, vertex)];
    yield { corners, vertexCount: vertices.length / 6, positionOf };
  }
}
