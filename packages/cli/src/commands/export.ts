import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { findRevision, sourcesOf } from "@sheaf/graph";
import { IfcFile } from "@sheaf/ifc";
import { FindingLog, modelKey, type ModelKey } from "@sheaf/model";
import { applySheet, readSheet, type AppliedSheet, type Sheet } from "@sheaf/sheets";
import { plural, say } from "../output/say.ts";
import { writeFile } from "../output/write-file.ts";
import { withServices } from "../services.ts";

async function changesTo(file: IfcFile, sheet: Sheet, key: ModelKey): Promise<AppliedSheet> {
  const reader = file.objectReader();
  for await (const _ of reader.batches());
  const findings = new FindingLog();
  const applied = applySheet(
    { schema: file.schema, objects: reader.objects, relationships: file.relationships },
    sheet,
    { key, zoneClass: file.zoneClass, findings },
  );
  for (const { message } of findings.list()) say(`Warning: ${message}`);
  return applied;
}

export function exportCommand(
  model: string,
  { portfolio, output }: { portfolio: string; output: string },
): Promise<void> {
  return withServices(async ({ graph, files, limits }) => {
    const key = modelKey(portfolio, model);
    const sources = sourcesOf(await findRevision(graph, key));
    const sheet = sources.sheet && (await readSheet(await buffer(await files.open(sources.sheet.sha256)), limits));
    await files.withFile(sources.file.sha256, async (path) => {
      const file = await IfcFile.open(path, { entry: sources.file.entry, limits, findings: new FindingLog() });
      try {
        const changes = sheet
          ? await changesTo(file, sheet, key)
          : { zones: [], added: [], removed: new Map<number, Set<number>>() };
        const chunks = file.rewrite(changes);
        await writeFile(output, (stream) => pipeline(Readable.from(chunks), stream));
        const assignments = changes.added.reduce((sum, { starts }) => sum + starts.length, 0);
        say(
          `Wrote ${output}${sheet ? `, with ${plural(changes.zones.length, "zone")} and ${plural(assignments, "assignment")} from the share sheet` : ". The model has no share sheet, so nothing in it is changed"}.`,
        );
      } finally {
        file.close();
      }
    });
  });
}
