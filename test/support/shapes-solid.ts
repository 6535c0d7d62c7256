// Generated bodies, each with its footprint's area by formula. They reach from z = 0 to `top`, which is HEIGHT unless given.
import { anyOperator, CURVES, PROFILES, star } from "./shapes-flat.ts";
import { flag, rectangle, turned } from "./shapes.ts";

export const HEIGHT = 3;

const sizes = (file) => [file.between(4, 40), file.between(4, 40)];
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

/** A prism as points and faces, wound outwards or inwards alike. A face is its outer loop and then its holes. */
function prismFaces(corners, hole = []) {
  const points = [];
  const floor = [];
  const ceiling = [];
  const walls = [];
  for (const ring of [corners, hole].filter(({ length }) => length > 0)) {
    const low = ring.map((corner) => points.push([...corner, 0]) - 1);
    const high = ring.map((corner) => points.push([...corner, HEIGHT]) - 1);
    floor.push(low.toReversed());
    ceiling.push(high);
    walls.push(...low.map((_, index) => [[low.at(index - 1), low[index], high[index], high.at(index - 1)]]));
  }
  return { points, faces: [floor, ceiling, ...walls] };
}

function faceSet(file, { points, faces }, isTriangulated) {
  const hasPnIndex = file.either();
  const list = file.pointList(hasPnIndex ? [[99, 99, 99], ...points.toReversed()] : points);
  const pnIndex = hasPnIndex ? points.map((_, index) => points.length + 1 - index) : undefined;
  const counted = faces.map((loops) => loops.map((loop) => loop.map((index) => index + 1)));
  if (isTriangulated) {
    const triangles = counted.flatMap(([loop]) => loop.slice(2).map((last, index) => [loop[0], loop[index + 1], last]));
    return file.add("IfcTriangulatedFaceSet", list, undefined, ".T.", triangles, pnIndex);
  }
  const polygons = counted.map(([outer, ...holes]) =>
    holes.length > 0
      ? file.add("IfcIndexedPolygonalFaceWithVoids", outer, holes)
      : file.add("IfcIndexedPolygonalFace", outer),
  );
  return file.add("IfcPolygonalFaceSet", list, ".T.", polygons, pnIndex);
}

function edgeLoop(file, corners) {
  const edges = corners.map((corner, index) => {
    const orientation = file.either();
    const ends = orientation ? [corners.at(index - 1), corner] : [corner, corners.at(index - 1)];
    const vector = file.add("IfcVector", file.direction(ends[1].map((n, axis) => n - ends[0][axis])), "1.");
    const curve = file.either() ? file.polyline(ends) : file.add("IfcLine", file.point(ends[0]), vector);
    const vertices = ends.map((end) => file.add("IfcVertexPoint", file.point(end)));
    return file.add(
      "IfcOrientedEdge",
      "*",
      "*",
      file.add("IfcEdgeCurve", ...vertices, curve, ".T."),
      flag(orientation),
    );
  });
  return file.add("IfcEdgeLoop", edges);
}

function shell(file, { points, faces }, className, faceClass = "IfcFace") {
  const written = faces.map((loops) => {
    const bounds = loops.map((loop, index) => {
      const orientation = file.either();
      const corners = (orientation ? loop : loop.toReversed()).map((index) => points[index]);
      const bound =
        faceClass === "IfcAdvancedFace" ? edgeLoop(file, corners) : file.add("IfcPolyLoop", corners.map(file.point));
      return file.add(index === 0 && file.either() ? "IfcFaceOuterBound" : "IfcFaceBound", bound, flag(orientation));
    });
    if (faceClass === "IfcFace") return file.add(faceClass, file.either() ? bounds : bounds.toReversed());
    const [a, b, c] = loops[0].map((index) => points[index]);
    const normal = a[2] === b[2] && b[2] === c[2] ? [0, 0, 1] : [b[1] - a[1], a[0] - b[0], 0];
    return file.add(faceClass, bounds, file.add("IfcPlane", file.position(a, normal)), ".T.");
  });
  return file.add(className, written);
}

const FACE_LISTS = {
  "polygonal face set": (file, prism) => faceSet(file, prism, false),
  "faceted brep": (file, prism) => file.add("IfcFacetedBrep", shell(file, prism, "IfcClosedShell")),
  "advanced brep": (file, prism) =>
    file.add("IfcAdvancedBrep", shell(file, prism, "IfcClosedShell", "IfcAdvancedFace")),
  "face-based surface model": (file, prism) =>
    file.add("IfcFaceBasedSurfaceModel", [shell(file, prism, "IfcConnectedFaceSet", "IfcFaceSurface")]),
  "shell-based surface model": (file, { points, faces }) =>
    file.add("IfcShellBasedSurfaceModel", [
      shell(file, { points, faces: faces.slice(2) }, "IfcOpenShell"),
      shell(file, { points, faces: faces.slice(0, 1) }, "IfcOpenShell"),
    ]),
};

/** A box of the full height, as any kind of operand. */
function box(file, left, front, right, back) {
  const corners = rectangle(...file.oneOf([left, front, right, back], [right, front, left, back]));
  const lengths = [right - left, back - front, HEIGHT].map(file.length);
  return file.oneOf(
    () => file.prism(corners, HEIGHT),
    () => file.add("IfcBlock", file.position([left, front, 0]), ...lengths),
    () => faceSet(file, prismFaces(corners), file.either()),
    () => FACE_LISTS["faceted brep"](file, prismFaces(corners)),
  )();
}

/** The values of a half-space that holds what lies towards `outward` from `at`. */
function sideOf(file, at, outward) {
  const agreement = file.either();
  const normal = outward.map((ratio) => (agreement ? -ratio : ratio));
  return [file.add("IfcPlane", file.position(at, normal)), flag(agreement)];
}

const boolean = (file, operator, first, second) => file.add("IfcBooleanResult", `.${operator}.`, first, second);
const clipped = (file, solid, halfSpace) => file.add("IfcBooleanClippingResult", ".DIFFERENCE.", solid, halfSpace);

function upright(file, { profile, area }) {
  const item = file.oneOf(
    () => file.extrusion(profile, HEIGHT),
    () => file.extrusion(profile, HEIGHT, file.position([1, 2, 0], [0, 0, 1], [...turned([1, 0], file.anyAngle()), 0])),
    () => file.extrusion(profile, HEIGHT, file.position([0, 0, HEIGHT]), [0, 0, -1]),
    () => file.extrusion(profile, HEIGHT, file.position([0, 0, HEIGHT], [0, 0, -1], [1, 0, 0])),
  )();
  return { items: [item], area };
}

export const BODIES = {
  ...mapValues(CURVES, (curveOf) => (file) => {
    const { curve, area } = curveOf(file);
    return upright(file, { profile: file.closedProfile(curve), area });
  }),
  ...mapValues(PROFILES, (profileOf) => (file) => upright(file, profileOf(file))),
  ...mapValues(FACE_LISTS, (itemOf) => (file) => {
    const { corners, area } = star(file);
    const hasShaft = file.either();
    const prism = prismFaces(corners, hasShaft ? rectangle(-1, -1, 1, 1) : []);
    return { items: [itemOf(file, prism)], area: hasShaft ? area - 4 : area };
  }),
  "triangulated face set"(file) {
    const [x, y] = sizes(file);
    return { items: [faceSet(file, prismFaces(rectangle(0, 0, x, y)), true)], area: x * y };
  },
  "slanted extrusion"(file) {
    const [x, y] = sizes(file);
    const sweep = [file.between(-4, 4), file.between(-4, 4), HEIGHT];
    const profile = file.closedProfile(file.polygon(rectangle(0, 0, x, y)));
    const area = x * y + Math.abs(sweep[0]) * y + Math.abs(sweep[1]) * x;
    return { items: [file.extrusion(profile, Math.hypot(...sweep), undefined, sweep)], area };
  },
  "gable that is extruded sideways"(file) {
    const [x, y] = sizes(file);
    const gable = [
      [0, 0],
      [x, 0],
      [file.between(0, x), HEIGHT],
    ];
    return { items: [file.prism(gable, y, file.position([0, 0, 0], [0, -1, 0], [1, 0, 0]))], area: x * y };
  },
  cylinder(file) {
    const radius = file.between(1, 20);
    const cylinder = file.add("IfcRightCircularCylinder", file.position(), file.length(HEIGHT), file.length(radius));
    return { items: [file.either() ? cylinder : file.add("IfcCsgSolid", cylinder)], area: Math.PI * radius ** 2 };
  },
  "box that two half-spaces cut"(file) {
    const [x, y] = sizes(file);
    const left = x * file.between(0.05, 0.3);
    const right = x * file.between(0.7, 0.95);
    // A plane's own origin may lie far from the room.
    const side = (at, sign) =>
      sideOf(file, [at, file.oneOf(0, 500), 0], [sign, 0, file.oneOf(0, file.between(0, 0.2))]);
    const enclosure = file.add("IfcBoundingBox", file.point([-1, -1, -1]), ...[50, 50, 50].map(file.length));
    const once = clipped(file, box(file, 0, 0, x, y), file.add("IfcHalfSpaceSolid", ...side(left, -1)));
    const twice = clipped(file, once, file.add("IfcBoxedHalfSpace", ...side(right, 1), enclosure));
    return { items: [twice], area: (right - left) * y };
  },
  "room whose ceiling is lowered"(file) {
    const { items, area } = BODIES[file.oneOf("polyline", "L shape", "hollow rectangle")](file);
    const ceiling = file.oneOf(2, HEIGHT, 9);
    const halfSpace = file.add("IfcHalfSpaceSolid", ...sideOf(file, [0, 0, ceiling], [0, 0, 1]));
    return { items: [clipped(file, items[0], halfSpace)], area, top: Math.min(ceiling, HEIGHT) };
  },
  "box with a notch from a bounded half-space"(file) {
    const [x, y] = sizes(file);
    const width = x * file.between(0.1, 0.9);
    const depth = y * file.between(0.1, 0.9);
    const beyond = file.oneOf(0, 1);
    const angle = file.oneOf(0, file.anyAngle());
    const position = file.position([1, 2, file.between(-5, 5)], [0, 0, 1], [...turned([1, 0], angle), 0]);
    const corners = rectangle(-beyond, -beyond, width, depth).map(([u, v]) => turned([u - 1, v - 2], -angle));
    const { side, share } = file.oneOf(
      {
        side: [
          [0, 0, -1],
          [0, 0, 1],
        ],
        share: 1,
      },
      {
        side: [
          [0, 0, 0],
          [0, 0, 1],
        ],
        share: 1,
      },
      {
        side: [
          [0, 0, 2],
          [0, 0, 1],
        ],
        share: 0,
      },
      {
        side: [
          [width / 2, 0, 0],
          [-1, 0, 0],
        ],
        share: 0.5,
      },
      {
        side: [
          [width / 2, 0, 0],
          [-1, 0, file.between(0.1, 5)],
        ],
        share: 0.5,
      },
    );
    const notch = file.add("IfcPolygonalBoundedHalfSpace", ...sideOf(file, ...side), position, file.polygon(corners));
    return { items: [clipped(file, box(file, 0, 0, x, y), notch)], area: x * y - share * width * depth };
  },
  "union, difference or intersection of boxes"(file) {
    const [x, y] = sizes(file);
    const left = x * file.between(0.1, 0.9);
    const front = y * file.between(0.1, 0.9);
    const beyond = file.oneOf(0, 2);
    const common = (x - left) * (y - front);
    const second = (x + beyond - left) * (y + beyond - front);
    const areas = { UNION: x * y + second - common, DIFFERENCE: x * y - common, INTERSECTION: common };
    const operator = file.oneOf(...Object.keys(areas));
    const result = boolean(file, operator, box(file, 0, 0, x, y), box(file, left, front, x + beyond, y + beyond));
    return { items: [file.either() ? result : file.add("IfcCsgSolid", result)], area: areas[operator] };
  },
  "room less a round column"(file) {
    const { corners, area } = star(file);
    const radius = file.between(0.2, 1);
    const column = file.add("IfcRightCircularCylinder", file.position(), file.length(HEIGHT), file.length(radius));
    const item = boolean(file, "DIFFERENCE", file.prism(corners, HEIGHT), column);
    return { items: [item], area: area - Math.PI * radius ** 2 };
  },
  "solid within a half-space"(file) {
    const [x, y] = sizes(file);
    const halfSpace = file.add(
      "IfcHalfSpaceSolid",
      ...sideOf(file, [x / 2, y / 2, 0], [...turned([1, 0], file.anyAngle()), 0]),
    );
    return { items: [boolean(file, "INTERSECTION", box(file, 0, 0, x, y), halfSpace)], area: (x * y) / 2 };
  },
  "several items"(file) {
    const [x, y] = sizes(file);
    return { items: [box(file, 0, 0, x, y), box(file, x - 1, 0, x + 2, 3)], area: x * y + 6 };
  },
};

/** The same shape within up to two mapped items. */
export function anyMapping(file, { items, area, top }) {
  let shape = { items, area, top };
  for (let depth = file.oneOf(0, 0, 1, 2); depth > 0; depth--) {
    const { operator, factor, heightFactor } = anyOperator(file, top === 0 ? file.oneOf(2, 3) : 3);
    const origin = file.position([file.between(-9, 9), 4, 0], [0, 0, 1], [...turned([1, 0], file.anyAngle()), 0]);
    shape = {
      items: [file.mapped(shape.items, operator, origin)],
      area: shape.area * factor,
      top: shape.top * heightFactor,
    };
  }
  return shape;
}

/** Up to three level placements within each other, some at map coordinates. */
export function anyPlacement(file) {
  let placement;
  let elevation = 0;
  for (let depth = file.oneOf(0, 1, 2, 3); depth > 0; depth--) {
    const at = file.oneOf([3, -4, file.between(-9, 9)], [512345.678, 5812345.678, 40]);
    const position = file.position(at, file.oneOf(undefined, [0, 0, 2]), [
      ...turned([1, 0], file.anyAngle()),
      file.oneOf(0, 0.3),
    ]);
    placement = file.add("IfcLocalPlacement", placement, position);
    elevation += at[2];
  }
  return { placement, elevation };
}
