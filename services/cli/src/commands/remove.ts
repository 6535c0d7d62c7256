import { modelKey, printable } from "@sheaf/core";
import { remove } from "@sheaf/library";
import { print } from "../output/say.ts";
import { withServices } from "../with-services.ts";

export function removeCommand(model: string, { portfolio }: { portfolio: string }): Promise<void> {
  return withServices(async (services) => {
    await remove(services, modelKey(portfolio, model));
    print(printable(`removed ${portfolio}/${model}`));
  });
}
