import { SheafError } from "./errors.ts";

export type ModelKey = {
  portfolio: string;
  model: string;
};

export function modelKey(portfolio: string, model: string): ModelKey {
  return { portfolio: checkName("portfolio", portfolio), model: checkName("model", model) };
}

/** The name of a portfolio, a model or a building, in the composed form that people type. Such names are indexed, so they are bounded. */
export function checkName(kind: "portfolio" | "model" | "building" | "fact sheet", name: string): string {
  if (name.trim() !== "" && name.length <= 900) return name.normalize();
  throw new SheafError("BAD_USAGE", `A ${kind}'s name must have from 1 to 900 characters. Choose another.`);
}

/**
 * Checks a building's name in a request. Undefined leaves a model in its building, and null makes it a building by
 * itself.
 */
export function checkBuilding(name: string | null | undefined): string | null | undefined {
  return typeof name === "string" ? checkName("building", name.trim()) : name;
}

/** Returns one string for a model, to serve as its key in a Set or a Map. */
export const modelId = ({ portfolio, model }: ModelKey): string => JSON.stringify([portfolio, model]);

/** A model's name, and the names of the archives that it may be an entry of: `site.zip` for `site.zip/north.ifc`. */
export function nameAndArchives(model: string): string[] {
  return model.split("/").map((_, index, parts) => parts.slice(0, index + 1).join("/"));
}
