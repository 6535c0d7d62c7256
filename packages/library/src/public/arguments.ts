// A program in plain JavaScript has no compiler to check what it passes.
import { SheafError } from "@sheaf/core";

const refuse = (name: string, wanted: string): SheafError => new SheafError("BAD_USAGE", `${name} must be ${wanted}.`);

export function requireText(name: string, value: unknown): string {
  if (typeof value === "string") return value;
  throw refuse(name, "a string");
}

export function requireWhole(name: string, value: unknown, least = 1): number {
  if (Number.isInteger(value) && (value as number) >= least) return value as number;
  throw refuse(name, `a whole number from ${least}`);
}

export function optionalWhole(name: string, value: unknown, least = 1): number | undefined {
  return value === undefined ? undefined : requireWhole(name, value, least);
}

export function optionalChoice<Choice>(name: string, value: unknown, choices: readonly Choice[]): Choice | undefined {
  if (value === undefined || choices.includes(value as Choice)) return value as Choice | undefined;
  throw refuse(name, `one of ${choices.join(", ")}`);
}

export function optionalText(name: string, value: unknown): string | undefined {
  return value === undefined ? undefined : requireText(name, value);
}
