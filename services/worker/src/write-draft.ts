import type { Draft } from "@sheaf/graph";
import { writeSnapshot } from "@sheaf/jobs";
import type { Progress, RevisionFacts } from "@sheaf/model";
import type { Plan } from "./plan.ts";
import type { GraphTask } from "./reader/protocol.ts";
import type { Tools } from "./tools.ts";

export interface Written {
  facts: RevisionFacts;
  /** The snapshot's hash in the file store. */
  snapshot: string;
}

/** Has a reader read the file, and writes each batch to the draft as it comes. */
export function writeDraft(
  { files, readers, limits }: Tools,
  draft: Draft,
  { file, sheet, sheetIsNew }: Plan,
  { signal, report }: { signal: AbortSignal; report: (progress: Progress) => void },
): Promise<Written> {
  async function pour(task: GraphTask): Promise<Written> {
    let last;
    for await (const message of readers.run(task, signal)) {
      if ("progress" in message) report(message.progress);
      else if ("nodes" in message) await draft.addNodes(message.nodes);
      else if ("edges" in message) await draft.addEdges(message.edges);
      else if ("facts" in message) last = message;
    }
    if (!last) throw new Error("The reader ended without its facts.");
    const [snapshot] = await Promise.all([writeSnapshot(files, last.snapshot), draft.finish(last.facts.objects)]);
    return { facts: last.facts, snapshot };
  }
  return files.withFile(file.sha256, (path) => {
    const task: GraphTask = { kind: "graph", path, entry: file.entry, key: draft.key, limits };
    return sheet
      ? files.withFile(sheet.sha256, (sheetPath) => pour({ ...task, sheet: { path: sheetPath, isNew: sheetIsNew } }))
      : pour(task);
  });
}
