// Between the use cases' values and the plain ones of `import "sheaf"`.
import { modelKey, warningText, type ModelKey, type Table, type Warning } from "@sheaf/core";
import { requireText } from "./arguments.ts";
import type * as Library from "./types.ts";

export async function allRows<Item>({ rows }: Table): Promise<Item[]> {
  const all: Item[] = [];
  for await (const row of rows) all.push(row as Item);
  return all;
}

export function warned(warnings: Warning[]): Library.Warned {
  return { warnings: warnings.map(warningText), warningDetails: warnings };
}

export const portfolioOf = ({ portfolio = "default" }: Library.ModelOptions = {}): string =>
  requireText("portfolio", portfolio);

export const keyOf = (model: string, options?: Library.ModelOptions): ModelKey =>
  modelKey(portfolioOf(options), requireText("model", model));
