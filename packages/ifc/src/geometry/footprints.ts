import { createContext, Script } from "node:vm";
import type { Units } from "../read/units.ts";
import type { Instance } from "../step/instance.ts";
import type { Records } from "../step/records.ts";
import { openRecords, startWebIfc, type IfcApi } from "../step/web-ifc.ts";
import { footprintOf, type Footprint, type Point } from "./outline.ts";
import { shapesOf, type Shape } from "./shape-records.ts";

const SECONDS_PER_SHAPE = 20;
/** After this many shapes of one file have hung, the rest are not tried, so that the import ends within its deadline. */
const MOST_HANGS = 5;
/** A round room then loses 0.01% of its area. */
const CIRCLE_SEGMENTS = 256;

/** Apart from the parser's, because a shape that crashes web-ifc leaves its memory unusable. */
let mesher: Promise<IfcApi> | undefined;
let sandbox: { work?: () => Footprint | undefined } | undefined;
const callWork = new Script("work()");

/** Only a script's time-out can end a loop inside WebAssembly. */
function withinDeadline(work: () => Footprint | undefined): Footprint | undefined {
  (sandbox ??= createContext({})).work = work;
  return callWork.runInContext(sandbox, { timeout: SECONDS_PER_SHAPE * 1000 }) as Footprint | undefined;
}

function trianglesOf(api: IfcApi, model: number, product: number, metresPerUnit: number): Point[][] {
  const triangles: Point[][] = [];
  const { geometries } = api.GetFlatMesh(model, product);
  for (let place = 0; place < geometries.size(); place++) {
    const { geometryExpressID, flatTransformation: matrix } = geometries.get(place);
    const geometry = api.GetGeometry(model, geometryExpressID);
    const vertices = api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize());
    const corners = api.GetIndexArray(geometry.GetIndexData(), geometry.GetIndexDataSize());
    geometry.delete();
    // A vertex is a position and a normal.
    const along = (row: number, corner: number): number =>
      [0, 1, 2].reduce(
        (sum, axis) => sum + (matrix[4 * axis + row] ?? NaN) * (vertices[6 * corner + axis] ?? NaN),
        matrix[12 + row] ?? NaN,
      );
    for (let first = 0; first + 2 < corners.length; first += 3) {
      // web-ifc turns the model so that y is up and north is -z.
      triangles.push(
        [...corners.subarray(first, first + 3)].map((corner) => [
          along(0, corner) * metresPerUnit,
          -along(2, corner) * metresPerUnit,
        ]),
      );
    }
  }
  return triangles;
}

/** Spaces' footprints from web-ifc's meshes. A shape that fails, even in part, has none. */
export class Footprints {
  private hangs = 0;

  constructor(
    private readonly records: Records,
    private readonly units: Units,
  ) {}

  async of(space: Instance): Promise<Footprint | undefined> {
    const metresPerUnit = this.units.of("IfcLengthMeasure")?.factor;
    if (!metresPerUnit) return undefined;
    for (const shape of shapesOf(this.records, space, this.units.of("IfcPlaneAngleMeasure")?.factor ?? 1)) {
      if (this.hangs >= MOST_HANGS) break;
      const api = await (mesher ??= startWebIfc());
      try {
        const footprint = withinDeadline(() => this.mesh(api, shape, metresPerUnit));
        if (footprint) return footprint;
      } catch (error) {
        if ((error as NodeJS.ErrnoException | undefined)?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT") this.hangs++;
        mesher = undefined;
      }
    }
    return undefined;
  }

  private mesh(api: IfcApi, { lines, products }: Shape, metresPerUnit: number): Footprint | undefined {
    const model = openRecords(api, this.records.schema.name, lines, { CIRCLE_SEGMENTS });
    const items = products.map((product) => trianglesOf(api, model, product, metresPerUnit));
    api.CloseModel(model);
    return items.every((triangles) => triangles.length > 0) ? footprintOf(items.flat()) : undefined;
  }
}
