import { list, real, text, type StepWriter } from "./step-writer.ts";

/** A position is in metres. */
export type Position = [x: number, y: number, z: number];

/** An element of the pipes, ducts or cables. */
export interface Part {
  className: string;
  reference: string;
  at: Position;
  ports: string[];
}

/** Each kind's class, PredefinedType, and width, depth and height in metres. */
const KINDS = {
  boiler: ["IfcBoiler", "WATER", [0.8, 0.8, 1.4]],
  pump: ["IfcPump", "CIRCULATOR", [0.3, 0.2, 0.3]],
  valve: ["IfcValve", "ISOLATING", [0.1, 0.1, 0.1]],
  thermostat: ["IfcValve", "REGULATING", [0.05, 0.05, 0.1]],
  radiator: ["IfcSpaceHeater", "RADIATOR", [1.2, 0.1, 0.6]],
  tee: ["IfcPipeFitting", "JUNCTION", [0.05, 0.05, 0.05]],
  bend: ["IfcPipeFitting", "BEND", [0.05, 0.05, 0.05]],
  airHandler: ["IfcUnitaryEquipment", "AIRHANDLER", [1.2, 0.8, 1]],
  fan: ["IfcFan", "CENTRIFUGALBACKWARDINCLINEDCURVED", [0.4, 0.4, 0.4]],
  damper: ["IfcDamper", "FIREDAMPER", [0.2, 0.4, 0.4]],
  coil: ["IfcCoil", "WATERHEATINGCOIL", [0.2, 0.4, 0.4]],
  ductTee: ["IfcDuctFitting", "JUNCTION", [0.3, 0.3, 0.3]],
  diffuser: ["IfcAirTerminal", "DIFFUSER", [0.6, 0.6, 0.1]],
  board: ["IfcElectricDistributionBoard", "DISTRIBUTIONBOARD", [0.6, 0.2, 0.8]],
  breaker: ["IfcProtectiveDevice", "CIRCUITBREAKER", [0.02, 0.07, 0.09]],
  lamp: ["IfcLightFixture", "POINTSOURCE", [0.6, 0.6, 0.05]],
} as const;

/** Each medium's port type and system type, and its segments' class and PredefinedType. */
const MEDIA = {
  heating: ["PIPE", "HEATING", "IfcPipeSegment", "RIGIDSEGMENT"],
  air: ["DUCT", "VENTILATION", "IfcDuctSegment", "RIGIDSEGMENT"],
  power: ["CABLE", "ELECTRICAL", "IfcCableSegment", "CABLESEGMENT"],
} as const;
type Medium = keyof typeof MEDIA;

/** Writes elements with their shapes and ports, in millimetres. */
export class Pipework {
  private parts: Part[] = [];

  constructor(
    private readonly out: StepWriter,
    private readonly context: string,
  ) {}

  /** An element whose base is centred on `at`. All of one kind share their shape. */
  add(kind: keyof typeof KINDS, name: string, at: Position, tag?: string): Part {
    const { out, context } = this;
    const [className, type, [width, depth, height]] = KINDS[kind];
    const origin = this.axes([0, 0, 0]);
    const profile = out.share("IfcRectangleProfileDef", ".AREA.", "$", "$", real(1000 * width), real(1000 * depth));
    const up = out.share("IfcDirection", "(0.,0.,1.)");
    const solid = out.share("IfcExtrudedAreaSolid", profile, origin, up, real(1000 * height));
    const map = out.share(
      "IfcRepresentationMap",
      origin,
      out.share("IfcShapeRepresentation", context, "'Body'", "'SweptSolid'", list([solid])),
    );
    const unmoved = out.share("IfcCartesianTransformationOperator3D", "$", "$", this.point([0, 0, 0]), "$", "$");
    return this.element(
      [className, name, type, tag],
      at,
      at,
      "MappedRepresentation",
      out.add("IfcMappedItem", map, unmoved),
    );
  }

  /** Connects two elements, so that the medium flows from the first straight into the second. */
  join(from: Part, to: Part, medium: Medium = "heating"): Part {
    const [portType, systemType] = MEDIA[medium];
    const port = (part: Part, direction: string): string => {
      const reference = this.out.root(
        "IfcDistributionPort",
        undefined,
        "$",
        "$",
        "$",
        `.${direction}.`,
        `.${portType}.`,
        `.${systemType}.`,
      );
      part.ports.push(reference);
      return reference;
    };
    this.out.root("IfcRelConnectsPorts", undefined, port(from, "SOURCE"), port(to, "SINK"), "$");
    return to;
  }

  /** Connects two elements through a pipe, a duct or a cable, which runs along x, then along y, then up or down. */
  pipe(from: Part, to: Part, name: string, medium: Medium = "heating"): Part {
    const [, , className, type] = MEDIA[medium];
    const [x, y] = to.at;
    const corners = [from.at, [x, from.at[1], from.at[2]], [x, y, from.at[2]], to.at].map((corner) =>
      this.point(corner as Position),
    );
    const body = this.out.add(
      "IfcSweptDiskSolid",
      this.out.add("IfcPolyline", list([...new Set(corners)])),
      "10.",
      "$",
      "$",
      "$",
    );
    const pipe = this.element([className, name, type], from.at, [0, 0, 0], "AdvancedSweptSolid", body);
    return this.join(this.join(from, pipe, medium), to, medium);
  }

  /** The elements added since this was last called. */
  take(): Part[] {
    const { parts } = this;
    this.parts = [];
    return parts;
  }

  attachPorts(parts: Part[]): void {
    for (const { reference, ports } of parts) this.out.root("IfcRelNests", undefined, reference, list(ports));
  }

  private element(
    [className, name, type, tag]: [string, string, string, string?],
    at: Position,
    origin: Position,
    kind: string,
    item: string,
  ): Part {
    const { out, context } = this;
    const body = out.add("IfcShapeRepresentation", context, "'Body'", text(kind), list([item]));
    const shape = out.add("IfcProductDefinitionShape", "$", "$", list([body]));
    const placement = out.add("IfcLocalPlacement", "$", this.axes(origin));
    const part = {
      className,
      reference: out.root(className, name, "$", placement, shape, text(tag), `.${type}.`),
      at,
      ports: [],
    };
    this.parts.push(part);
    return part;
  }

  private point(position: Position): string {
    return this.out.share("IfcCartesianPoint", list(position.map((metres) => real(Math.round(1000 * metres)))));
  }

  private axes(position: Position): string {
    return this.out.share("IfcAxis2Placement3D", this.point(position), "$", "$");
  }
}

/** The two ends of a heating that a branch hangs on. */
export interface Mains {
  supply: Part;
  back: Part;
}
