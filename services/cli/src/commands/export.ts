import { modelKey, plural } from "@sheaf/core";
import { exportToFile } from "@sheaf/library";
import { say } from "../output/say.ts";
import { sayWarnings } from "../output/warnings.ts";
import { withServices } from "../with-services.ts";

export function exportCommand(
  model: string,
  { portfolio, output }: { portfolio: string; output: string },
): Promise<void> {
  return withServices(async (services) => {
    const { hasSheet, zones, systems, assignments, fromProperties, warnings } = await exportToFile(
      services,
      modelKey(portfolio, model),
      output,
    );
    sayWarnings(warnings);
    if (/\.(ifczip|ifcxml|zip|gz)$/i.test(output))
      say("An export is always plain STEP, whatever the file is called. Name it .ifc.");
    say(
      hasSheet
        ? `Wrote ${output}, with ${plural(zones, "zone")}${systems > 0 ? `, ${plural(systems, "system")}` : ""} and ${plural(assignments, "assignment")} from the share sheet.`
        : `Wrote ${output}. The model has no share sheet, so nothing in it is changed.`,
    );
    if (fromProperties > 0)
      say(
        `Of those assignments, ${fromProperties} repeat what properties say. Their records' descriptions tell so, and an import takes them as stated.`,
      );
  });
}
