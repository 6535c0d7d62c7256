import { plural, printable } from "@sheaf/core";
import { dumpToFolder, withGraphServices, type DumpFormat } from "@sheaf/library";
import { say } from "../output/say.ts";
import { sayWarnings } from "../output/warnings.ts";

export function dumpCommand(folder: string, options: { portfolio?: string; format?: DumpFormat }): Promise<void> {
  return withGraphServices(say, async (services) => {
    const { tables, warnings } = await dumpToFolder(services, folder, options);
    sayWarnings(warnings);
    for (const { path, rows } of tables) say(printable(`Wrote ${path}: ${plural(rows, "row")}`));
  });
}
