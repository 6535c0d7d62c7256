// Loads the named drivers, and keeps what V8 has compiled for that. It is a process of its own, with the command's flags.
import { writeFileSync } from "node:fs";
import "../../bin/v8-flags.ts";
import { codeCachePath, loadDriver } from "./load-driver.ts";

for (const driver of process.argv.slice(2))
  writeFileSync(codeCachePath(driver), loadDriver(driver).script.createCachedData());
