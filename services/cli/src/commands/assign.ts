import { modelKey } from "@sheaf/core";
import { assignToSystem } from "@sheaf/library";
import { runAndReport } from "../output/job-report.ts";
import { withServices } from "../with-services.ts";

export function assignCommand(
  model: string,
  {
    portfolio,
    json,
    ...request
  }: { portfolio: string; system: string; add?: string[]; remove?: string[]; json?: boolean },
): Promise<void> {
  return withServices(async (services) =>
    runAndReport(services, [await assignToSystem(services, modelKey(portfolio, model), request)], { json }),
  );
}
