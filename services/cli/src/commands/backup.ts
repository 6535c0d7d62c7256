import { listSome, plural } from "@sheaf/core";
import { backUp, recover } from "@sheaf/library";
import { print, say } from "../output/say.ts";
import { sayWrapped } from "../output/warnings.ts";
import { stopSignal } from "../signals.ts";
import { withServices } from "../with-services.ts";

type Contents = Omit<Awaited<ReturnType<typeof backUp>>, "files" | "copiedFiles" | "copiedBytes">;

const PROGRESS_MILLISECONDS = 5_000;

const contentsOf = ({ models, revisions, factSheets, tokens, events }: Contents): string =>
  `${plural(models, "model")} with ${plural(revisions, "revision")}, ${plural(factSheets, "fact sheet")}, ${plural(tokens, "token")} and ${plural(events, "event")}`;

function reportLacking({ lacking }: Contents): void {
  if (lacking.length === 0) return;
  const owners = listSome([...new Set(lacking.flatMap(({ of }) => of))]);
  sayWrapped(
    `The backup lacks ${plural(lacking.length, "file")} of ${owners}, which the file store had lost. A model cannot be recovered without its current file and sheet: import those again.`,
  );
  process.exitCode = 1;
}

export function backupCommand(folder: string, { json }: { json?: boolean }): Promise<void> {
  return withServices(async (services) => {
    const result = await backUp(services, folder);
    const copied = `Copied ${result.copiedFiles} of its ${plural(result.files, "file")}, ${(result.copiedBytes / 1e6).toFixed(1)} MB.`;
    print(json ? JSON.stringify(result, null, 2) : `Backed up ${contentsOf(result)}.\n${copied}`);
    reportLacking(result);
  });
}

export function recoverCommand(folder: string, { json }: { json?: boolean }): Promise<void> {
  return withServices(async (services) => {
    let saidAt = Date.now();
    function onProgress(models: number, of: number): void {
      if (Date.now() - saidAt < PROGRESS_MILLISECONDS) return;
      say(`${models} of ${plural(of, "model")}`);
      saidAt = Date.now();
    }
    const result = await recover(services, folder, { onProgress, signal: stopSignal("Stopping.") });
    const { failed, readAnew, madeAt } = result;
    const summary =
      failed.length === 0
        ? contentsOf(result)
        : `${result.models - failed.length} of ${plural(result.models, "model")}`;
    print(json ? JSON.stringify(result, null, 2) : `Recovered ${summary}, as of ${madeAt}.`);
    if (readAnew > 0)
      sayWrapped(`An older Sheaf had read ${plural(readAnew, "model")}. This one may have corrected their answers.`);
    for (const { portfolio, model, error } of failed)
      sayWrapped(`failed ${portfolio}/${model}: ${error.code}: ${error.message}`);
    if (!result.isFinished) say("Put that right, and run `sheaf recover` again.");
    if (failed.length > 0) process.exitCode = 1;
    reportLacking(result);
  });
}
