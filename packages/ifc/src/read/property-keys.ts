import { createHash } from "node:crypto";
import { limitExceeded, type Limits } from "@sheaf/core";
import type { FindingLog } from "@sheaf/model";

/** Neo4j refuses a property name of over 16,383 characters, or with a NUL in it. */
const LONGEST_KEY = 2_000;

/** The names under which a file's properties are stored, `<set name>.<property name>`. */
export class PropertyKeys {
  /** The number of distinct keys so far. */
  count = 0;
  /** The keys, by set name and then property name. */
  private readonly keys = new Map<string, Map<string, string>>();

  constructor(
    private readonly findings: FindingLog,
    private readonly limits: Limits,
  ) {}

  of(set: string, property: string): string {
    let ofSet = this.keys.get(set);
    if (!ofSet) this.keys.set(set, (ofSet = new Map<string, string>()));
    let key = ofSet.get(property);
    if (key === undefined) ofSet.set(property, (key = this.newKey(`${set}.${property}`)));
    return key;
  }

  private newKey(full: string): string {
    if (++this.count > this.limits.propertyNames) throw limitExceeded(this.limits, "propertyNames");
    const key = full.replaceAll("\0", "\ufffd");
    if (key.length <= LONGEST_KEY) return key;
    const short = `${Buffer.from(key.slice(0, LONGEST_KEY)).toString()}….${createHash("sha256").update(key).digest("hex").slice(0, 12)}`;
    this.findings.add(
      "TEXT_REPAIRED",
      null,
      `The property name "${key.slice(0, 60)}…" has ${key.length} characters, and is cut to ${LONGEST_KEY}. Shorten it.`,
    );
    return short;
  }
}
