import { availableParallelism } from "node:os";
import { checkedEncoding, findInputs, ReaderPool } from "@sheaf/library";
import { checkBuilding, plural, readLimits } from "@sheaf/core";
import { say } from "../output/say.ts";
import type { ImportOptions } from "./run-import.ts";

const MAX_INPUTS_TO_WARM_UP = 20;
/** Neo4j needs as much time as the readers do. On two cores, a second reader only takes memory and compiles all code again. */
const READERS = availableParallelism() > 2 ? 2 : 1;
/** A shell gives such paths for pipes. Unrelated files come under the same path, so it is a poor name for a model. */
const NAMELESS = /^\/(dev\/stdin|(dev|proc\/\w+)\/fd\/\d+)$/;

export async function importCommand(
  paths: string[],
  given: Omit<ImportOptions, "building"> & { building?: string | false },
): Promise<void> {
  const options = { ...given, building: checkBuilding(given.building === false ? null : given.building) };
  const encoding = checkedEncoding(options.encoding);
  const limits = readLimits(process.env);
  const found = await findInputs(paths, options, limits);
  const readers = new ReaderPool(READERS);
  // The reader starts while the rest of this command is still loading. A large batch gains nothing by that, and may need none.
  if (!options.detach && found.inputs.length <= MAX_INPUTS_TO_WARM_UP) {
    // Of several files any may be read first, and a sheet for a known file needs no reading.
    const [only] = found.inputs.length === 1 && options.shares === undefined ? found.inputs : [];
    readers.warm({ withParser: true, expected: only && { path: only.file, limits } });
  }
  if (found.skipped > 0)
    say(`Skipped ${plural(found.skipped, "file")} that ${found.skipped === 1 ? "is" : "are"} no IFC model.`);
  if (found.workbooks > 0)
    say(`With --cobie, ${plural(found.workbooks, "workbook")} among them would be looked at too.`);
  for (const { file, model } of options.model === undefined ? found.inputs : []) {
    if (NAMELESS.test(file))
      say(
        `${file} is no file's name, so the model is called "${model}", and the next such import will replace it. Name it with --model.`,
      );
  }
  const { runImport } = await import("./run-import.ts");
  await runImport(found, { ...options, encoding }, readers);
}
