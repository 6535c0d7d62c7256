import { areaOf, type Design, type Room } from "./design.ts";
import { list, real, text, type StepWriter } from "./step-writer.ts";

export interface Built {
  building: string;
  /** The representation context in which shapes are drawn. */
  context: string;
  storeys: { reference: string; rooms: (Room & { reference: string; number: string })[] }[];
}

export const STOREY_HEIGHT = 3.5;

/** Writes the project, its storeys, and their rooms with shapes. */
export function writeArchitecture(out: StepWriter, design: Design): Built {
  const length = (metres: number): string => real(design.millimetres ? metres * 1000 : metres);
  const point = (...coordinates: number[]): string => out.share("IfcCartesianPoint", list(coordinates.map(length)));
  const axes = (height: number): string => out.share("IfcAxis2Placement3D", point(0, 0, height), "$", "$");
  const placement = (within: string, height = 0): string => out.add("IfcLocalPlacement", within, axes(height));
  const unit = (type: string, name: string, prefix = "$"): string =>
    out.add("IfcSIUnit", "*", `.${type}UNIT.`, prefix, `.${name}.`);

  const units = [
    unit("LENGTH", "METRE", design.millimetres ? ".MILLI." : "$"),
    unit("AREA", "SQUARE_METRE"),
    unit("PLANEANGLE", "RADIAN"),
    unit("POWER", "WATT"),
  ];
  const context = out.add("IfcGeometricRepresentationContext", "$", "'Model'", "3", "1.E-05", axes(0), "$");
  const project = out.root(
    "IfcProject",
    design.name,
    "$",
    "$",
    "$",
    list([context]),
    out.add("IfcUnitAssignment", list(units)),
  );
  const ground = placement("$");
  const building = out.root("IfcBuilding", design.name, "$", ground, "$", "$", ".ELEMENT.", "$", "$", "$");
  out.aggregate(project, [building]);

  const storeys = design.storeys.map(({ name, rooms }, level) => {
    const floor = placement(ground, level * STOREY_HEIGHT);
    const reference = out.root(
      "IfcBuildingStorey",
      name,
      "$",
      floor,
      "$",
      "$",
      ".ELEMENT.",
      length(level * STOREY_HEIGHT),
    );
    const built = rooms.map((room, index) => {
      const corners = room.outline.map((corner) => point(...corner));
      const profile = out.share(
        "IfcArbitraryClosedProfileDef",
        ".AREA.",
        "$",
        out.share("IfcPolyline", list([...corners, corners[0] ?? ""])),
      );
      const solid = out.add(
        "IfcExtrudedAreaSolid",
        profile,
        axes(0),
        out.share("IfcDirection", "(0.,0.,1.)"),
        length(3),
      );
      const shape = out.add(
        "IfcProductDefinitionShape",
        "$",
        "$",
        list([out.add("IfcShapeRepresentation", context, "'Body'", "'SweptSolid'", list([solid]))]),
      );
      const number = `${level}.${String(index + 1).padStart(2, "0")}`;
      const space = out.root(
        "IfcSpace",
        number,
        "$",
        placement(floor),
        shape,
        text(room.use),
        ".ELEMENT.",
        ".INTERNAL.",
        "$",
      );
      if (design.statesAreas) {
        const area = out.add("IfcQuantityArea", "'NetFloorArea'", "$", "$", real(areaOf(room.outline)), "$");
        out.root(
          "IfcRelDefinesByProperties",
          undefined,
          list([space]),
          out.root("IfcElementQuantity", "Qto_SpaceBaseQuantities", "$", list([area])),
        );
      }
      return { ...room, reference: space, number };
    });
    if (built.length > 0)
      out.aggregate(
        reference,
        built.map((room) => room.reference),
      );
    return { reference, rooms: built };
  });
  out.aggregate(
    building,
    storeys.map(({ reference }) => reference),
  );
  return { building, context, storeys };
}
