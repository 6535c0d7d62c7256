import { appendTo } from "@sheaf/core";
import { filesOfRecord, type BackupRecord } from "@sheaf/graph";
import type { BackupCounts } from "../public/types.ts";

/** Adds up what a backup's records hold. */
export class BackupContents {
  readonly counts: BackupCounts = { models: 0, revisions: 0, factSheets: 0, tokens: 0, events: 0 };
  /** For each stored file's hash, the models and fact sheets that refer to it. */
  readonly files = new Map<string, string[]>();

  add(record: BackupRecord): void {
    const { portfolio, name, sha256, hash } = record.node.properties;
    for (const file of new Set(filesOfRecord(record))) appendTo(this.files, file, [portfolio, name].join("/"));
    if (record.kind === "model") {
      this.counts.models++;
      this.counts.revisions += record.revisions.length;
    }
    // A removed sheet and a revoked token leave their nodes.
    if (record.kind === "factSheet" && sha256) this.counts.factSheets++;
    if (record.kind === "token" && hash) this.counts.tokens++;
    if (record.kind === "event") this.counts.events++;
  }

  describe(hashes: string[]): { sha256: string; of: string[] }[] {
    return hashes.map((sha256) => ({ sha256, of: this.files.get(sha256) ?? [] }));
  }
}
