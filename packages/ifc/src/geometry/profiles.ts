import type { Instance } from "../step/instance.ts";
import { readBoundary } from "./curves.ts";
import { readParameterizedProfile } from "./parameterized-profiles.ts";
import { readOperator, readPosition } from "./placements.ts";
import { isValidFace, mapFace, type Face } from "./polygons.ts";
import type { ShapeRecords } from "./shape-records.ts";
import { unread } from "./unread-shape.ts";
import { IDENTITY, transformPoints, type Transform } from "./vectors.ts";

const MIRRORED: Transform = { ...IDENTITY, x: [-1, 0, 0] };

/** A profile, the cross-section that a solid is swept from, as faces in the xy plane. */
export function readProfile(shape: ShapeRecords, profile: Instance): Face[] {
  if (profile.isA("IfcCompositeProfileDef"))
    return shape.all(profile, "Profiles", "IfcProfileDef").flatMap((part) => readProfile(shape, part));
  if (profile.isA("IfcDerivedProfileDef")) {
    const isMirrored = profile.isA("IfcMirroredProfileDef");
    const operator = isMirrored ? MIRRORED : readOperator(shape, profile, "Operator");
    if (operator.z[0] !== 0 || operator.z[1] !== 0) throw unread(profile, "is turned out of its plane");
    const parent = shape.required(profile, "ParentProfile", "IfcProfileDef");
    return readProfile(shape, parent).map((face) => moved(face, operator));
  }
  const face = profile.isA("IfcArbitraryClosedProfileDef")
    ? readArbitraryProfile(shape, profile)
    : moved(readParameterizedProfile(shape, profile), readPosition(shape, profile));
  shape.count(profile, face.outer.length);
  if (!isValidFace(face)) throw unread(profile, "has edges that cross, or a void that lies outside it");
  return [face];
}

function readArbitraryProfile(shape: ShapeRecords, profile: Instance): Face {
  const voids = profile.list("InnerCurves").map((curve) => shape.resolve(profile, curve));
  return {
    outer: readBoundary(shape, shape.required(profile, "OuterCurve")),
    holes: voids.map((curve) => readBoundary(shape, curve)),
  };
}

function moved(face: Face, transform: Transform): Face {
  return mapFace(face, (loop) => transformPoints(transform, loop));
}
