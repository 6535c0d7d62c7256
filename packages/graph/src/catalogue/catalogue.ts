import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { didYouMean, SheafError } from "@sheaf/core";
import { parseQuery, type Query } from "./header.ts";

/** The questions that Sheaf can answer: a folder of .cypher files. */
export class Catalogue {
  readonly names: string[];
  private readonly parsed = new Map<string, Query>();

  constructor(private readonly folder: string) {
    this.names = readdirSync(folder)
      .flatMap((file) => /^(.+)\.cypher$/.exec(file)?.[1] ?? [])
      .sort();
  }

  get queries(): Query[] {
    return this.names.map((name) => this.get(name));
  }

  get(name: string): Query {
    if (!this.names.includes(name)) {
      throw new SheafError(
        "BAD_USAGE",
        `There is no query "${name}".${didYouMean(name, this.names)} \`sheaf queries\` lists them all.`,
      );
    }
    const query = this.parsed.get(name) ?? parseQuery(name, readFileSync(join(this.folder, `${name}.cypher`), "utf8"));
    this.parsed.set(name, query);
    return query;
  }
}
