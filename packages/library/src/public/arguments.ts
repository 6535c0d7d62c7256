// A program in plain JavaScript has no compiler to check what it passes.
import { SheafError } from "@sheaf/core";
import * as z from "zod/mini";
import type { Lease } from "./types.ts";

function parseArgument<T>(name: string, value: unknown, schema: z.ZodMiniType<T>, wanted: string): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  throw new SheafError("BAD_USAGE", `${name} must be ${wanted}.`);
}

export function requireText(name: string, value: unknown): string {
  return parseArgument(name, value, z.string(), "a string");
}

export function optionalText(name: string, value: unknown): string | undefined {
  return parseArgument(name, value, z.optional(z.string()), "a string");
}

export function optionalTexts(name: string, value: unknown): string[] | undefined {
  return parseArgument(name, value, z.optional(z.array(z.string())), "a list of strings");
}

export function requireWhole(name: string, value: unknown, minimum = 1): number {
  // `z.int()` would refuse Number.MAX_VALUE, which a program may pass for "no limit".
  const schema = z.number().check(z.gte(minimum), z.refine(Number.isInteger));
  return parseArgument(name, value, schema, `a whole number from ${minimum}`);
}

export function optionalWhole(name: string, value: unknown, minimum = 1): number | undefined {
  return value === undefined ? undefined : requireWhole(name, value, minimum);
}

export function requireChoice<Choice extends string>(name: string, value: unknown, choices: readonly Choice[]): Choice {
  return parseArgument(name, value, z.literal(choices), `one of ${choices.join(", ")}`);
}

export function optionalChoice<Choice extends string>(
  name: string,
  value: unknown,
  choices: readonly Choice[],
): Choice | undefined {
  return value === undefined ? undefined : requireChoice(name, value, choices);
}

export function requireLeases(name: string, value: unknown): Partial<Lease>[] {
  const text = z.nullish(z.string());
  const schema = z.array(z.strictObject({ tenant: text, from: text, to: text }));
  return parseArgument(name, value, schema, "a list of objects with tenant, from and to");
}
