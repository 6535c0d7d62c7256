// Finds the class of IFC4 that a row's ExtObject means. Most workbooks name those of IFC2X3.
import { IFC4 } from "./step-writer.ts";

export const PROXY = "IfcBuildingElementProxy";

const RENAMED: Record<string, string> = {
  ifcdoorstyle: "IfcDoorType",
  ifcwindowstyle: "IfcWindowType",
  ifcelectricheatertype: "IfcSpaceHeaterType",
  ifcgasterminaltype: "IfcBurnerType",
  ifcelectricdistributionpoint: "IfcElectricDistributionBoard",
  ifcdistributionboard: "IfcElectricDistributionBoard",
  ifcdistributionboardtype: "IfcElectricDistributionBoardType",
  ifcelectricalelement: "IfcDistributionElement",
};

/** No record may be of these. */
const ABSTRACT =
  /^Ifc((Building|Reinforcing)?Element|ElementComponent)(Type)?$|^Ifc(Distribution(Control|Flow)Element|EnergyConversionDevice|Flow(Controller|Fitting|Segment|Terminal|(Moving|Storage|Treatment)Device))Type$/;

function concrete(className: string, supertype: string): string | undefined {
  const entity = IFC4.findDeclared(className);
  // An opening needs an element to be cut from.
  const fits =
    entity?.lineage.has(supertype) && !ABSTRACT.test(entity.name) && !entity.lineage.has("IfcFeatureElement");
  return fits ? entity?.name : undefined;
}

/** Exporters name a type's class for a component, and the other way round. */
const stemOf = (extObject = ""): string =>
  (RENAMED[extObject.toLowerCase()] ?? extObject).replace(/(Type|StandardCase)$/i, "");

export const elementClassOf = (extObject: string | undefined): string | undefined =>
  concrete(extObject ?? "", "IfcElement") ?? concrete(stemOf(extObject), "IfcElement");

export const typeClassOf = (extObject: string | undefined): string | undefined =>
  concrete(`${stemOf(extObject)}Type`, "IfcElementType");
