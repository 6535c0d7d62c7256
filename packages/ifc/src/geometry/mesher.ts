import { createContext, Script } from "node:vm";
import type { SchemaName } from "@sheaf/model";
import { openRecords, startWebIfc, type IfcApi } from "../step/web-ifc.ts";
import type { Triangle } from "./measure.ts";
import type { Shape } from "./shape-records.ts";
const SECONDS_PER_SHAPE = 20;
/** After this many shapes of one file have hung, the rest are not tried, so that the import ends within its deadline. */
const MAX_HANGS = 5;
/** A round room then loses 0.01% of its area. */
const CIRCLE_SEGMENTS = 256;

/** Apart from the parser's, because a shape that crashes web-ifc leaves its memory unusable. */
let webIfc: Promise<IfcApi> | undefined;
let sandbox: { work?: () => Triangle[][] } | undefined;
const callWork = new Script("work()");

/** Only a script's time-out can end a loop inside WebAssembly. */
function withinDeadline(work: () => Triangle[][]): Triangle[][] {
  (sandbox ??= createContext({})).work = work;
  return callWork.runInContext(sandbox, { timeout: SECONDS_PER_SHAPE * 1000 }) as Triangle[][];
}

function trianglesOf(api: IfcApi, model: number, product: number, metresPerUnit: number): Triangle[] {
  const triangles: Triangle[] = [];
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

/** Turns shapes into triangles with web-ifc. It measures nothing. */
export class Mesher {
  private hangs = 0;

  constructor(private readonly schema: SchemaName) {}

  /** A shape's triangles in plan, in metres. Returns undefined if the shape fails, even in part. */
  async mesh({ lines, products }: Shape, metresPerUnit: number): Promise<Triangle[] | undefined> {
    if (this.hangs >= MAX_HANGS) return undefined;
    const api = await (webIfc ??= startWebIfc());
    try {
      const items = withinDeadline(() => {
        const model = openRecords(api, this.schema, lines, { CIRCLE_SEGMENTS });
        const meshed = products.map((product) => trianglesOf(api, model, product, metresPerUnit));
        api.CloseModel(model);
        return meshed;
      });
      return items.every((triangles) => triangles.length > 0) ? items.flat() : undefined;
    } catch (error) {
      if ((error as NodeJS.ErrnoException | undefined)?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT") this.hangs++;
      webIfc = undefined;
      return undefined;
    }
  }
}
