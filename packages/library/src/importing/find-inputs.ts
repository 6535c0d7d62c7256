import { readdir, realpath, stat } from "node:fs/promises";
import { basename, join, resolve } from "node:path";
import { asSheafError, checkName, groupBy, listSome, SheafError, type ErrorReport, type Limits } from "@sheaf/core";
import { isCobieFile, isModelFile, isWorkbookFile } from "@sheaf/ifc";

/** A file to import under a model's name, unless it has failed already. */
export interface Input {
  file: string;
  model: string;
  /** The folder in which it was found, as an absolute path. */
  folder?: string;
  error?: ErrorReport;
}

/** Every file below a folder, with its path from there. Links are followed, but not in circles. */
async function* walk(folder: string, below: string, above: string[]): AsyncGenerator<Input & { isPlain?: boolean }> {
  try {
    const real = await realpath(folder);
    if (above.includes(real)) return;
    for (const name of (await readdir(folder)).sort()) {
      const file = join(folder, name);
      const model = below + name;
      const found = await stat(file).catch(() => undefined);
      // Version control keeps old copies of the models.
      if (found?.isDirectory())
        yield* name === ".git" || name === ".svn" ? [] : walk(file, `${model}/`, [...above, real]);
      else yield { file, model, isPlain: found?.isFile() ?? true };
    }
  } catch (error) {
    yield { file: folder, model: below || basename(folder), error: asSheafError(error).toJSON() };
  }
}

/** Where two files would get one name, both fail: neither may silently become the other's next revision. */
function markClashes(inputs: Input[]): void {
  const byName = groupBy(
    inputs.filter(({ error }) => !error),
    ({ model }) => model,
  );
  for (const [model, same] of byName) {
    if (same.length === 1) continue;
    const message = `${listSome(
      same.map(({ file }) => file),
      5,
    )} would all be the model "${model}". Import them one at a time with --model, or give the folder above them.`;
    for (const input of same) input.error = { code: "NAME_CLASH", message };
  }
}

export interface FoundFolder {
  path: string;
  /** The path below it of every file, model or not. */
  names: string[];
  /** Why it cannot be told what has gone from it. */
  doubt?: string;
}

export interface FoundInputs {
  portfolio: string;
  inputs: Input[];
  /** How many of the folders' files are no models. */
  skipped: number;
  /** How many of those are workbooks that were not looked at. */
  workbooks: number;
  folders: FoundFolder[];
}

/** Finds the models among files and folders, and names them. It needs no server. */
export async function findInputs(
  paths: string[],
  options: { portfolio: string; model?: string; shares?: string; mirror?: boolean; cobie?: boolean },
  limits: Limits,
): Promise<FoundInputs> {
  const portfolio = checkName("portfolio", options.portfolio);
  const name = options.model === undefined ? undefined : checkName("model", options.model);
  const inputs = new Map<string, Input>();
  const folders: FoundFolder[] = [];
  let skipped = 0;
  let workbooks = 0;
  // A workbook often lies beside its own IFC file, so it is taken only on request. A damaged one fails aloud.
  const isMeant = (file: string): Promise<boolean> =>
    options.cobie && isWorkbookFile(file) ? isCobieFile(file, limits).catch(() => true) : isModelFile(file, limits);
  if (options.mirror && name !== undefined)
    throw new SheafError("BAD_USAGE", "--mirror names models by their paths, so leave --model out.");
  const add = async ({ file, model, folder, error }: Input): Promise<void> => {
    const input = { file, model: name ?? model, folder: name === undefined ? folder : undefined, error };
    try {
      input.model = checkName("model", input.model);
      await stat(file);
    } catch (thrown) {
      input.error ??= asSheafError(thrown).toJSON();
    }
    inputs.set(`${await realpath(file).catch(() => file)}\0${input.model}`, input);
  };
  for (const path of paths) {
    const kind = await stat(path).catch(() => undefined);
    if (!kind?.isDirectory()) {
      if (kind && options.mirror)
        throw new SheafError("BAD_USAGE", `--mirror takes folders, and ${path} is a file. Give its folder.`);
      await add({ file: path, model: basename(path) });
      continue;
    }
    const folder: FoundFolder = { path: resolve(path), names: [] };
    folders.push(folder);
    let isEmpty = true;
    for await (const found of walk(path, "", [])) {
      folder.names.push(found.model.normalize());
      if (found.error) folder.doubt = `${found.file} cannot be read`;
      if (found.error || (found.isPlain && (await isMeant(found.file)))) {
        isEmpty = false;
        await add({ ...found, folder: folder.path });
      } else {
        skipped++;
        if (!options.cobie && isWorkbookFile(found.file)) workbooks++;
      }
    }
    if (isEmpty) {
      folder.doubt = "it holds no model";
      await add({
        file: path,
        model: basename(path) || path,
        error: { code: "NOT_IFC", message: "The folder holds no IFC model. Check the path." },
      });
    }
  }
  markClashes([...inputs.values()]);
  if (options.shares !== undefined) checkSheetHasOneModel(inputs.size);
  return { portfolio, inputs: [...inputs.values()], skipped, workbooks, folders };
}

export function checkSheetHasOneModel(models: number): void {
  if (models <= 1) return;
  throw new SheafError(
    "BAD_USAGE",
    `A share sheet belongs to one model, and ${models} were given. Import them one at a time.`,
  );
}
