import { modelKey, plural } from "@sheaf/core";
import { statementToFile } from "@sheaf/library";
import { say } from "../output/say.ts";
import { sayWarnings } from "../output/warnings.ts";
import { withServices } from "../with-services.ts";

export function statementCommand(
  model: string,
  { portfolio, output, within, cost }: { portfolio: string; output: string; within: string; cost?: string },
): Promise<void> {
  return withServices(async (services) => {
    const { tenants, revision, warnings } = await statementToFile(
      services,
      modelKey(portfolio, model),
      { within, cost },
      output,
    );
    sayWarnings(warnings);
    say(`Wrote ${output}, for ${plural(tenants, "tenant")}, from revision ${revision}.`);
  });
}
