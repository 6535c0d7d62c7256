import { modelKey } from "@sheaf/core";
import { withGraphServices } from "@sheaf/library/graph-services";
import { remove } from "@sheaf/library/remove";
import { print, say } from "../output/say.ts";

export function removeCommand(model: string, { portfolio }: { portfolio: string }): Promise<void> {
  return withGraphServices(say, async (services) => {
    await remove(services, modelKey(portfolio, model));
    print(`removed ${portfolio}/${model}`);
  });
}
