import type { Source } from "@sheaf/core";
import type { BuildingModel } from "@sheaf/model";
import type { FileInput } from "../read/read-model.ts";
import type { StoredModel } from "../read/stored-layouts.ts";
import type { JobServices } from "../services.ts";
import { coursesKey, layoutKey, positionsKey, storedOrMade } from "../stored-json.ts";

type Unmeasured = Omit<BuildingModel, "layout"> & { file: Source; proxies: number[] };

type MeasureServices = Pick<JobServices, "files" | "readers" | "limits">;

function measure(
  { files, limits }: MeasureServices,
  key: string,
  { sha256, entry, encoding }: Source,
  task: (input: FileInput) => Promise<unknown>,
): Promise<Uint8Array> {
  return storedOrMade(files, key, () => files.withFile(sha256, (path) => task({ path, entry, encoding, limits })));
}

/** Gives where a file's segments and fittings run, gzipped. */
export function measureCourses(services: MeasureServices, file: Source): Promise<Uint8Array> {
  return measure(services, coursesKey(file), file, (input) => services.readers.call("courses", input, services.limits));
}

/** Gives a building's models with all that linking needs of their files. What was measured before comes from the store. */
export async function measureBuilding(
  services: MeasureServices,
  members: Unmeasured[],
  signal?: AbortSignal,
): Promise<StoredModel[]> {
  const { readers, limits } = services;
  const models = await Promise.all(
    members.map(async (member) => ({
      ...member,
      layout: await measure(services, layoutKey(member.file, member.proxies), member.file, (input) =>
        readers.call("layout", { ...input, proxies: member.proxies }, limits, signal),
      ),
    })),
  );
  if (models.length === 1) return models;
  const wanted = await readers.call("elementsToMeasure", models, limits, signal);
  return Promise.all(
    models.map(async (model, index) => {
      const elements = wanted[index] ?? [];
      if (elements.length === 0) return model;
      const positions = await measure(services, positionsKey(model.file, elements), model.file, (input) =>
        readers.call("positions", { ...input, elements }, limits, signal),
      );
      return { ...model, positions };
    }),
  );
}
