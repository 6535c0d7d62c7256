import { readLimits } from "@sheaf/core";
import { FindingLog } from "@sheaf/model";
import { Footprints } from "../../packages/ifc/src/geometry/footprints.ts";
import { IfcFile } from "../../packages/ifc/src/ifc-file.ts";
import { save, step } from "./step.ts";

/** What Footprints says of the first space among the records. */
export async function measure(lines, { secondsPerShape = undefined } = {}) {
  const path = save("shape.ifc", step(lines, { units: "" }));
  const file = await IfcFile.open(path, { limits: readLimits({}), findings: new FindingLog() });
  try {
    const { records, projectUnits } = file["reading"];
    const [space] = records.read(records.idsOf("IfcSpace"));
    const footprints = new Footprints(records, secondsPerShape);
    return await footprints.of(space, projectUnits.of(space.id));
  } finally {
    file.close();
  }
}
