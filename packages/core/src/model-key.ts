import { SheafError } from "./errors.ts";

export type ModelKey = {
  portfolio: string;
  model: string;
};

export function modelKey(portfolio: string, model: string): ModelKey {
  return { portfolio: checkName("portfolio", portfolio), model: checkName("model", model) };
}

/** A portfolio's or a model's name, in the composed form that people type. Such names are indexed, so they are bounded. */
export function checkName(kind: "portfolio" | "model", name: string): string {
  if (name.trim() !== "" && name.length <= 900) return name.normalize();
  throw new SheafError("BAD_USAGE", `A ${kind}'s name must have from 1 to 900 characters. Choose another.`);
}

/** One text for a model, to keep it in a Set or a Map. */
export const modelId = ({ portfolio, model }: ModelKey): string => JSON.stringify([portfolio, model]);

/** A model's name, and the names of the archives that it may be an entry of: `site.zip` for `site.zip/north.ifc`. */
export function nameAndArchives(model: string): string[] {
  return model.split("/").map((_, place, parts) => parts.slice(0, place + 1).join("/"));
}
