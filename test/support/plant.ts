import { assign, space, step, zone } from "./step.ts";

const related = (id, className, objects, target) =>
  `#${id}=${className}(@,$,$,$,(${objects.map((one) => `#${one}`)}),#${target});`;

/** Three rooms on a storey, two valves with a type and materials, and a crane in a load combination. */
export const PLANT = step([
  [space(10, "Hall", 120), space(20, "Bay", 60), space(30, "Shop", 80), "#40=IFCBUILDINGSTOREY(@,$,'Ground');"],
  "#41=IFCRELAGGREGATES(@,$,$,$,#40,(#10,#30));#42=IFCRELAGGREGATES(@,$,$,$,#10,(#20));",
  "#50=IFCFLOWCONTROLLER(@,$,'SV');#51=IFCFLOWCONTROLLER(@,$,'SV');#52=IFCVALVETYPE(@,$,'Stop cock',$,$,$,$,$,$,.STOPCOCK.);",
  [related(53, "IFCRELDEFINESBYTYPE", [50, 51], 52), related(54, "IFCRELCONTAINEDINSPATIALSTRUCTURE", [50, 51], 30)],
  "#55=IFCSYSTEM(@,$,'Water');",
  assign(56, [50, 51], 55),
  "#60=IFCMATERIAL('Brass');#61=IFCMATERIAL('Steel');#62=IFCMATERIALCONSTITUENT($,$,#60);#63=IFCMATERIALCONSTITUENT($,$,#61);",
  "#64=IFCMATERIALCONSTITUENTSET($,$,(#62,#63));",
  [related(65, "IFCRELASSOCIATESMATERIAL", [52], 64), related(66, "IFCRELASSOCIATESMATERIAL", [51], 60)],
  "#70=IFCSTRUCTURALLOADSINGLEFORCE($,$,$,-2000.);#71=IFCSTRUCTURALPOINTACTION(@,$,'Crane',$,$,$,$,#70,.GLOBAL_COORDS.,$);",
  ["Dead", "Wind"].map(
    (name, n) => `#${72 + n}=IFCSTRUCTURALLOADGROUP(@,$,'${name}',$,$,.LOAD_CASE.,.NOTDEFINED.,.NOTDEFINED.,$,$);`,
  ),
  "#74=IFCSTRUCTURALLOADGROUP(@,$,'ULS',$,$,.LOAD_COMBINATION.,.NOTDEFINED.,.NOTDEFINED.,$,$);",
  [assign(75, [71], 72), assign(76, [72, 73], 74, 1.5)],
  [zone(80, "Warm rooms"), assign(81, [10, 20], 80)],
]);
