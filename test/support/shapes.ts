// Writes the records of a space's shape. Lengths are given in metres and angles in radians, and written in the file's units.
import fc from "fast-check";

export const LENGTH_UNITS = { metres: 1, millimetres: 0.001, feet: 0.3048 };

export const real = (number) => number.toExponential(16).toUpperCase();
export const flag = (value) => (value ? ".T." : ".F.");
export const turned = ([x, y], angle) => [
  x * Math.cos(angle) - y * Math.sin(angle),
  x * Math.sin(angle) + y * Math.cos(angle),
];
export const rectangle = (left, front, right, back) => [
  [left, front],
  [right, front],
  [right, back],
  [left, back],
];

/** A file with one space. Each choice that it offers is drawn from fast-check. */
export class ShapeFile {
  records = [];

  constructor(
    readonly draw,
    readonly unit = "metres",
    readonly isInDegrees = false,
  ) {}

  between = (low, high) => low + ((high - low) * this.draw(() => fc.noBias(fc.integer({ min: 0, max: 997 })))) / 997;
  oneOf = (...choices) => choices[Math.min(Math.floor(this.between(0, choices.length)), choices.length - 1)];
  either = () => this.oneOf(false, true);
  anyAngle = () => this.between(0, 2 * Math.PI);

  /** Returns a reference to the new record. A list is written in brackets, and undefined as unset. */
  add(className, ...values) {
    const written = (value) => (Array.isArray(value) ? `(${value.map(written)})` : (value ?? "$"));
    const id = 100 + this.records.length;
    this.records.push(`#${id}=${className.toUpperCase()}${written(values)};`);
    return `#${id}`;
  }

  length = (metres) => real(metres / LENGTH_UNITS[this.unit]);
  angle = (radians) => real(this.isInDegrees ? (radians * 180) / Math.PI : radians);
  point = (coordinates) => this.add("IfcCartesianPoint", coordinates.map(this.length));
  direction = (ratios) => ratios && this.add("IfcDirection", ratios.map(real));
  pointList = (points) =>
    this.add(
      `IfcCartesianPointList${points[0].length}D`,
      points.map((point) => point.map(this.length)),
    );
  polyline = (points) => this.add("IfcPolyline", points.map(this.point));
  polygon = (corners) => this.polyline([...corners, corners[0]]);
  position2D = (at, angle = 0) =>
    this.add("IfcAxis2Placement2D", this.point(at), angle ? this.direction(turned([2, 0], angle)) : undefined);
  position = (at = [0, 0, 0], axis?, refDirection?) =>
    this.add("IfcAxis2Placement3D", this.point(at), this.direction(axis), this.direction(refDirection));
  profile = (className, ...values) => this.add(className, ".AREA.", undefined, ...values);
  closedProfile = (curve) => this.profile("IfcArbitraryClosedProfileDef", curve);
  extrusion = (profile, depth, position?, direction = [0, 0, 1]) =>
    this.add("IfcExtrudedAreaSolid", profile, position, this.direction(direction), this.length(depth));
  prism = (corners, height, position?) => this.extrusion(this.closedProfile(this.polygon(corners)), height, position);
  representation = (items, identifier = "Body") =>
    this.add("IfcShapeRepresentation", undefined, `'${identifier}'`, undefined, items);
  mapped = (items, operator, origin = this.position()) =>
    this.add("IfcMappedItem", this.add("IfcRepresentationMap", origin, this.representation(items)), operator);

  /** Adds the space and the project, and returns all records. */
  finish(representations, placement?) {
    const siUnit = (type, name, prefix?) => this.add("IfcSIUnit", "*", type, prefix, name);
    const converted = (type, name, factor, base) =>
      this.add(
        "IfcConversionBasedUnit",
        undefined,
        type,
        name,
        this.add("IfcMeasureWithUnit", `IFCREAL(${real(factor)})`, base),
      );
    const metric = siUnit(".LENGTHUNIT.", ".METRE.", this.unit === "millimetres" ? ".MILLI." : undefined);
    const radian = siUnit(".PLANEANGLEUNIT.", ".RADIAN.");
    const units = this.add("IfcUnitAssignment", [
      this.unit === "feet" ? converted(".LENGTHUNIT.", "'FOOT'", 0.3048, metric) : metric,
      this.isInDegrees ? converted(".PLANEANGLEUNIT.", "'DEGREE'", Math.PI / 180, radian) : radian,
    ]);
    const shape = this.add("IfcProductDefinitionShape", undefined, undefined, representations);
    return [
      ...this.records,
      `#1=IFCPROJECT(@,$,'Project',$,$,$,$,$,${units});`,
      `#2=IFCSPACE(@,$,'Room',$,$,${placement ?? "$"},${shape},$,.ELEMENT.,$,$);`,
    ];
  }
}
