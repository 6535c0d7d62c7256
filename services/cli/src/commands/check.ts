import { countFindings, plural, printable, readLimits } from "@sheaf/core";
import { CHECK_COLUMNS, checkFile, findingRows, ReaderPool, type Checked } from "@sheaf/library";
import { say, sayTrace } from "../output/say.ts";
import { show } from "../output/show.ts";

function summaryOf({ model, findings, error }: Checked): string {
  if (error) return `${printable(model)}: ${error.code}: ${error.message}`;
  const { total, errors } = countFindings(findings);
  return `${printable(model)}: ${plural(total, "finding")}, ${plural(errors, "error")}`;
}

export async function checkCommand(
  path: string,
  { shares, encoding, json }: { shares?: string; encoding?: string; json?: boolean },
): Promise<void> {
  const services = { limits: readLimits(process.env), requestReaders: new ReaderPool(), trace: sayTrace };
  const checked = await checkFile(services, path, { shares, encoding }).finally(() => services.requestReaders.close());
  const rows = findingRows(checked);
  if (rows.some(({ severity }) => severity === "error")) process.exitCode = 1;
  await show(
    { columns: CHECK_COLUMNS.filter(({ name }) => name !== "portfolio"), rows },
    { format: json ? "json" : "table" },
  );
  for (const result of checked) say(summaryOf(result));
}
