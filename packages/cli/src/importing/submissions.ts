import { basename } from "node:path";
import type { ImportRequest } from "@sheaf/jobs";
import { SheafError, type Source } from "@sheaf/model";
import type { Services } from "../services.ts";
import type { Input } from "./find-inputs.ts";
import type { Submission } from "./run-jobs.ts";

export async function storeFile({ files }: Services, path: string): Promise<Source> {
  return { sha256: await files.putFile(path), fileName: basename(path) };
}

export function fileSubmission(
  services: Services,
  { file, model, error }: Input,
  options: { portfolio: string; shares?: string; force?: boolean },
): Submission {
  const { portfolio, shares, force } = options;
  async function submit(): Promise<string> {
    if (error) throw new SheafError(error.code, error.message);
    await services.queue.checkRoom();
    const sheet = shares === undefined ? undefined : await storeFile(services, shares);
    return services.queue.add({ portfolio, model, file: await storeFile(services, file), sheet, force });
  }
  return { file, portfolio, model, submit };
}

/** For a request whose files are in the store already. */
export function storedSubmission({ queue }: Services, file: string, request: ImportRequest): Submission {
  return {
    file,
    portfolio: request.portfolio,
    model: request.model,
    submit: () => queue.checkRoom().then(() => queue.add(request)),
  };
}
