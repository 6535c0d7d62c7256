import { foldName, roundToDecimals, type BoundCondition, type Warning } from "@sheaf/core";
import type { AnswerCheck, Asked, RowOf } from "./question.ts";

const USE_KEYS = ["use", "usegroup", "usesource", "useword"];
const isUseKey = (key: string | null | undefined): boolean => USE_KEYS.includes(foldName(key ?? ""));
const isOnUse = ({ keys }: BoundCondition): boolean => keys.some(isUseKey);

interface Keys {
  by?: string | null;
  across?: string | null;
  where: BoundCondition[] | null;
  show?: string[] | null;
  group?: string | null;
}

/** A share that is not nothing never shows as 0%, nor one that is not all as 100%. */
function percentOf(part: number, whole: number): string {
  const percent = (100 * part) / whole;
  if (percent > 0 && percent < 0.1) return "under 0.1%";
  return percent > 99.9 && percent < 100 - 1e-9 ? "over 99.9%" : `${roundToDecimals(percent, 1)}%`;
}

function guessedWarnings(rows: RowOf<"portfolio-breakdown">[]): Warning[] {
  const hasArea = rows.some(({ total }) => total);
  const sumOf = (some: typeof rows): number =>
    some.reduce((sum, row) => sum + (hasArea ? (row.total ?? 0) : row.counted + row.missing), 0);
  const byName = rows.filter(({ value }) => value === "name");
  const unknown = rows.filter(({ value }) => value === null);
  if (byName.length + unknown.length === 0) return [];
  const share = (some: typeof rows): string => percentOf(sumOf(some), sumOf(rows));
  const message = `Of the ${hasArea ? "rooms' area" : "rooms"}, ${share(byName)} has its use from the rooms' names, and ${share(unknown)} has no known use. \`sheaf query rooms\` shows the word that decided, and a fact sheet corrects it.`;
  return [{ code: "USE_GUESSED", message }];
}

/**
 * Says how much of an answer that rests on uses goes by names, and how much is unknown. A room without a use might have fitted a
 * rule on uses, so that part of the rule is left out here.
 */
export function useGuessed({ parameters, alsoAsk }: Asked<Keys>, { always = false } = {}): AnswerCheck<unknown> {
  const { by, across, where, show, group = null } = parameters;
  const restsOnUses = always || [by, across, ...(show ?? [])].some(isUseKey) || where?.some(isOnUse);
  const changes = {
    by: "useSource",
    across: null,
    measure: null,
    memberClass: null,
    group,
    where: where?.filter((one) => !isOnUse(one)) ?? null,
  };
  const rows = restsOnUses ? alsoAsk("portfolio-breakdown", changes) : [];
  return { warnings: () => guessedWarnings(rows) };
}
