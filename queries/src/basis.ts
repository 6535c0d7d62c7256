/** What an answer rests on. A model's findings are said only with the answers that they can change. */
export interface Basis {
  /** Floor areas: those of the groups in its rows alone, or of any of the model's spaces. */
  areas?: "groups" | "model";
  /** Whose rooms it adds up, by any measure: those of the groups in its rows, or all the model's. */
  addsRooms?: "groups" | "model";
  /** Whether one total has all the groups of one name. */
  addsNamesakes?: boolean;
  /** The SI units of its values. */
  units?: string[];
  /** Whether it rests on the spaces' weights in zones. */
  weights?: boolean;
  /** Whether it rests on who is in which zone. */
  memberships?: boolean;
  /** Whether it rests on who is in which system, whatever groups its rows name. */
  systems?: boolean;
  /** Whether it rests on the rooms that elements are located in, which any model of their building may have. */
  rooms?: boolean;
}

export const MEMBERSHIPS: Basis = { memberships: true };
export const WEIGHTS: Basis = { ...MEMBERSHIPS, weights: true };
export const SYSTEMS: Basis = { systems: true };
export const ROOMS: Basis = { rooms: true };
/** The answer shows single spaces' areas, and adds none up. */
export const AREA_UNIT: Basis = { units: ["m²"] };
export const AREAS_OF_GROUPS: Basis = { ...AREA_UNIT, areas: "groups", addsRooms: "groups" };
export const AREAS_OF_MODEL: Basis = { ...AREA_UNIT, areas: "model", addsRooms: "model" };
export const NAMESAKES: Basis = { addsNamesakes: true };

interface Measured<More = unknown> {
  parameters: { measure: string | null; memberClass: string | null } & More;
  units: string[] | undefined;
}

/** The classes that every IfcSpace has, in any schema. */
const SPACE_CLASSES = [
  "IfcSpace",
  "IfcSpatialStructureElement",
  "IfcSpatialElement",
  "IfcProduct",
  "IfcObject",
  "IfcObjectDefinition",
];

/** A total rests on areas, unless it names another measure. */
function basisOfMeasure({ parameters: { measure, memberClass }, units }: Measured, areas: Basis): Basis {
  const addsRooms = memberClass === null || SPACE_CLASSES.includes(memberClass) ? areas.addsRooms : undefined;
  return { ...((measure ?? "area") === "area" ? areas : { units }), addsRooms };
}

export function basisOfRollup(asked: Measured): Basis {
  return { ...WEIGHTS, ...basisOfMeasure(asked, AREAS_OF_GROUPS) };
}

export function basisOfBreakdown(asked: Measured<{ group: string | null }>): Basis {
  // A sheet's exclusions bear on a breakdown even without a group.
  return asked.parameters.group === null
    ? { ...MEMBERSHIPS, ...basisOfMeasure(asked, AREAS_OF_MODEL) }
    : basisOfRollup(asked);
}
