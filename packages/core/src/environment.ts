import * as z from "zod/mini";
import { SheafError } from "./errors.ts";

export type Environment = Record<string, string | undefined>;

export function optionalText(): z.ZodMiniType<string | undefined> {
  return z.optional(z.string());
}

export function textMatching(pattern: RegExp, example: string): z.ZodMiniType<string | undefined> {
  return z.optional(z.string().check(z.regex(pattern, `Write it like ${example}.`)));
}

export function positiveNumber(fallback: number): z.ZodMiniType<number> {
  const advice = `Set it to a number above 0, such as ${fallback}.`;
  return z._default(z.coerce.number(advice).check(z.positive(advice)), fallback);
}

/** Checks the variables that `shape` names. An empty variable counts as unset. */
export function parseEnvironment<Shape extends z.core.$ZodShape>(
  shape: Shape,
  environment: Environment,
): z.output<z.ZodMiniObject<Shape>> {
  const values = Object.fromEntries(Object.keys(shape).map((name) => [name, environment[name]?.trim() || undefined]));
  const result = z.object(shape).safeParse(values);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const name = String(issue?.path[0]);
  // Text is not repeated in the message, since it may hold a password.
  const fault = issue?.code === "invalid_format" ? "is not in a form that Sheaf knows" : `is "${values[name]}"`;
  throw new SheafError("BAD_SETTING", `${name} ${fault}. ${issue?.message}`);
}
