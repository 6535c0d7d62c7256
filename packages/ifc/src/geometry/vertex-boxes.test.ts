import { readLimits } from "@sheaf/core";
import { ReaderTasks } from "@sheaf/ingest";
import { expect, test } from "vitest";
import { save, step } from "../../../../test/support/step.ts";

// A tetrahedron from (1, 2, 3) to (5, 8, 11). The lists have a fifth point, far away, that no face uses.
const POINTS = ["(1.,2.,3.)", "(5.,2.,3.)", "(1.,8.,3.)", "(1.,2.,11.)", "(900.,900.,900.)"];
const TRIANGLES = [
  [1, 3, 2],
  [1, 2, 4],
  [2, 3, 4],
  [3, 1, 4],
];
const CENTRE = [3, 5, 7];

const faces = [
  ...POINTS.map((point, index) => `#${101 + index}=IFCCARTESIANPOINT(${point});`),
  ...TRIANGLES.map(
    (corners, index) =>
      `#${110 + index}=IFCPOLYLOOP((${corners.map((corner) => `#${100 + corner}`)}));
       #${120 + index}=IFCFACEOUTERBOUND(#${110 + index},.T.);#${130 + index}=IFCFACE((#${120 + index}));`,
  ),
].join("\n");
const FACES = "(#130,#131,#132,#133)";
const list = `#100=IFCCARTESIANPOINTLIST3D((${POINTS}));`;
const indices = TRIANGLES.map((corners) => `(${corners})`);
const polygons = indices.map((corners, index) => `#${130 + index}=IFCINDEXEDPOLYGONALFACE(${corners});`).join("");

const ITEMS = {
  "a faceted B-rep": `${faces}#49=IFCCLOSEDSHELL(${FACES});#50=IFCFACETEDBREP(#49);`,
  "a model of faces": `${faces}#49=IFCCONNECTEDFACESET(${FACES});#50=IFCFACEBASEDSURFACEMODEL((#49));`,
  "a model of shells": `${faces}#49=IFCOPENSHELL(${FACES});#50=IFCSHELLBASEDSURFACEMODEL((#49));`,
  "a model of two shells": `${faces}#48=IFCOPENSHELL((#130));#49=IFCOPENSHELL((#131));#50=IFCSHELLBASEDSURFACEMODEL((#48,#49));`,
  "a triangulated face set": `${list}#50=IFCTRIANGULATEDFACESET(#100,$,.T.,(${indices}),$);`,
  "a polygonal face set": `${list}${polygons}#50=IFCPOLYGONALFACESET(#100,.T.,${FACES},$);`,
};

async function positionOf(item) {
  const valve = `#51=IFCSHAPEREPRESENTATION($,'Body','Brep',(#50));#52=IFCPRODUCTDEFINITIONSHAPE($,$,(#51));
    #53=IFCVALVE(@,$,'Valve',$,$,$,#52);`;
  const path = save("valve.ifc", step([item, valve]));
  const { elements } = await new ReaderTasks(async () => undefined).layout({ path, limits: readLimits({}) });
  return elements[0].position;
}

test.each(Object.entries(ITEMS))("%s has the same box by its vertices as by its mesh", async (_, item) => {
  // A comment keeps a record from being plain, so that item goes to the mesher.
  const commented = item.replace(/#50=\w+\(/, "$&/**/");
  expect([await positionOf(item), await positionOf(commented)]).toEqual([CENTRE, CENTRE]);
});

test.each([
  ["a point that is missing", ITEMS["a faceted B-rep"].replace("#104=", "#99=")],
  ["a coordinate that is no number", ITEMS["a faceted B-rep"].replace("11.", "1.#INF")],
  ["a list of points that is missing", ITEMS["a polygonal face set"].replace("#100=", "#99=")],
  ["a shell that holds only itself", "#49=IFCCLOSEDSHELL((#49));#50=IFCFACETEDBREP(#49);"],
])("an item with %s has no box", async (_, item) => {
  expect(await positionOf(item)).toBeUndefined();
});
