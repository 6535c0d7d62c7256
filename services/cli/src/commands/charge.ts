import { modelKey, plural } from "@sheaf/core";
import { chargeTable, chargeToFolder, makeCharge } from "@sheaf/library";
import type { OutputOptions } from "../output/options.ts";
import { show } from "../output/show.ts";
import { sayWarnings, sayWrapped } from "../output/warnings.ts";
import { withServices } from "../with-services.ts";

type ChargeOptions = Parameters<typeof makeCharge>[2] & OutputOptions & { portfolio: string; summary?: boolean };

export function chargeCommand(
  model: string,
  { portfolio, output, format, summary, ...request }: ChargeOptions,
): Promise<void> {
  return withServices(async (services) => {
    const charge = await makeCharge(services, modelKey(portfolio, model), request);
    const written = output === undefined ? undefined : await chargeToFolder(services, charge, output);
    // The files have every line, so the screen gets the balances.
    await show(chargeTable(charge, { summary: summary ?? (written && !format) }), { format });
    sayWarnings(written?.warnings);
    if (written) sayWrapped(`Wrote a workbook and ${plural(written.files.length - 1, "page")} into ${output}.`);
    sayWrapped(`The areas are those of revision ${charge.revision}.`);
  });
}
