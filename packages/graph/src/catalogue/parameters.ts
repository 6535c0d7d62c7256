import {
  bindCondition,
  didYouMean,
  FINDING_CODES,
  foldName,
  parseDay,
  parseRule,
  parseTime,
  RULE_EXAMPLE,
  SheafError,
  splitKeys,
  type BoundCondition,
  type ModelKey,
} from "@sheaf/core";
import { OBJECT_CLASSES } from "@sheaf/model";
import type { Parameter, Query } from "./header.ts";

export type Arguments = Record<string, string | number | bigint | null | string[] | BoundCondition[]>;

/** A parameter's name on the command line. */
export const optionOf = (name: string): string => `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

function oneOf(names: readonly string[], typed: string, what: string, spellings = [typed]): string {
  const found = names.find((name) => spellings.some((spelling) => foldName(spelling) === name.toLowerCase()));
  if (found) return found;
  throw new SheafError("BAD_USAGE", `There is no ${what} "${typed}".${didYouMean(typed, names)}`);
}

function valueOf({ name, type }: Parameter, typed: string): Arguments[string] {
  const word = typed.trim();
  const refuse = (wanted: string): SheafError => new SheafError("BAD_USAGE", `${name} is "${typed}". Give ${wanted}.`);
  // An empty value is more often an unset variable in a script than a wish for everything.
  if (word === "") throw new SheafError("BAD_USAGE", `${name} is empty. Give it a value, or leave it out.`);
  switch (type) {
    case "class":
      return oneOf(OBJECT_CLASSES, word, "IFC class of object", [word, `Ifc${word}`]);
    case "code":
      return oneOf(FINDING_CODES, word, "finding code");
    case "keys":
      return splitKeys(word);
    case "rule": {
      const conditions = parseRule(word);
      if (conditions) return conditions.map(bindCondition);
      throw refuse(`a rule, such as "${RULE_EXAMPLE}"`);
    }
    case "time": {
      const time = parseTime(word, name === "until");
      if (time) return time;
      throw refuse("a date or a time in ISO 8601, such as 2026-10-01 or 2026-10-01T14:30+02:00");
    }
    case "day": {
      const day = parseDay(word);
      if (day) return day;
      throw refuse("a date, such as 2026-07-01");
    }
    case "integer":
      if (/^\d{1,15}$/.test(word)) return BigInt(word);
      throw refuse("a whole number, such as 2");
    case "money":
      // 1.234 and 1,234 mean a thousand to some and one to others.
      if (/^[+-]?\d{1,12}([.,]\d{1,2})?$/.test(word)) return Number(word.replace(",", "."));
      throw refuse("an amount with at most two decimals and no thousands separators or currency, such as 1250.50");
    default:
      return name === "portfolio" || name === "model" ? typed.normalize() : word;
  }
}

/** Checks what a user gave for a query's parameters. Those left out become null. */
export function bindParameters(query: Query, given: Record<string, string | number | undefined>): Arguments {
  const names = query.parameters.map(({ name }) => name);
  const unknown = Object.keys(given).find((name) => !names.includes(name));
  if (unknown) {
    throw new SheafError(
      "BAD_USAGE",
      `The query ${query.name} has no parameter "${unknown}".${didYouMean(unknown, names) || ` It has ${names.join(", ")}.`}`,
    );
  }
  const bound: Arguments = {};
  for (const parameter of query.parameters) {
    const typed = given[parameter.name] ?? null;
    if (typed === null && parameter.required)
      throw new SheafError("BAD_USAGE", `The query ${query.name} needs ${parameter.name}: ${parameter.description}.`);
    bound[parameter.name] = typed === null ? null : valueOf(parameter, String(typed));
  }
  if (typeof bound.since === "string" && typeof bound.until === "string" && bound.until < bound.since)
    throw new SheafError("BAD_USAGE", "until is before since. Swap them.");
  return bound;
}

export function scopeOf({ portfolio, model }: Arguments): Partial<ModelKey> {
  return { portfolio: (portfolio as string | null) ?? undefined, model: (model as string | null) ?? undefined };
}

/** Gives the values that a query's example sets, by the parameters' names. */
export function exampleValues({ parameters, example }: Query): Record<string, string> {
  const options = new Map(
    [...example.matchAll(/(--[\w-]+) (?:"([^"]*)"|(\S+))/g)].map(([, option, quoted, word]) => [
      option,
      quoted ?? word,
    ]),
  );
  return Object.fromEntries(
    parameters.flatMap(({ name }) => {
      const value = options.get(optionOf(name));
      return value === undefined ? [] : [[name, value]];
    }),
  );
}
