import { stat } from "node:fs/promises";
import { basename } from "node:path";
import { Catalogue } from "@sheaf/graph/catalogue";
import { listEntries } from "@sheaf/ifc/inspect";
import { asSheafError, countFindings, readLimits, SheafError, type Finding, type Row } from "@sheaf/model";
import { assetPath } from "@sheaf/stack";
import { ReaderPool } from "@sheaf/worker/readers";
import { plural, say, sayTrace } from "../output/say.ts";
import { show } from "../output/show.ts";

export async function checkCommand(path: string, { shares, json }: { shares?: string; json?: boolean }): Promise<void> {
  const limits = readLimits(process.env);
  const readers = new ReaderPool();
  const rows: Row[] = [];
  const summaries: string[] = [];
  // A file that cannot be read gets a row too: an empty list would pass for a clean file.
  async function check(model: string, read: () => Promise<Finding[] | undefined>): Promise<void> {
    try {
      const findings = await read();
      if (!findings) return;
      const { total, errors } = countFindings(findings);
      rows.push(
        ...findings.map((finding) => ({
          portfolio: "default",
          model,
          code: finding.code,
          severity: finding.severity,
          message: finding.message,
          stepId: finding.stepId,
          count: finding.count,
        })),
      );
      summaries.push(`${model}: ${plural(total, "finding")}, ${plural(errors, "error")}`);
    } catch (error) {
      sayTrace(error);
      const { code, message } = asSheafError(error);
      rows.push({ portfolio: "default", model, code, severity: "error", message, stepId: null, count: 1 });
      summaries.push(`${model}: ${code}: ${message}`);
    }
  }
  async function findingsOf(model: string, entry?: string): Promise<Finding[] | undefined> {
    const sheet = shares === undefined ? undefined : { path: shares, isNew: true };
    for await (const message of readers.run({
      kind: "graph",
      path,
      entry,
      limits,
      key: { portfolio: "default", model },
      sheet,
      factsOnly: true,
    })) {
      if ("facts" in message) return message.facts.findings;
    }
    throw new Error("The reader ended without its facts.");
  }

  const name = basename(path);
  await check(name, async () => {
    if (!(await stat(path)).isFile())
      throw new SheafError("FILE_UNREADABLE", `${path} is a folder or a pipe. Give one file.`);
    const entries = await listEntries(path, limits);
    for (const entry of entries) await check(`${name}/${entry}`, () => findingsOf(`${name}/${entry}`, entry));
    return entries.length > 0 ? undefined : findingsOf(name);
  }).finally(() => readers.close());

  if (rows.some(({ severity }) => severity === "error")) process.exitCode = 1;
  const { columns } = new Catalogue(assetPath("queries")).get("findings");
  await show(
    { columns: columns.filter((column) => column.name !== "portfolio"), rows },
    { format: json ? "json" : "table" },
  );
  summaries.forEach(say);
}
