// How much of a room is given out. The page uses this too, so it imports nothing.

/** A share typed to three decimals, such as 0.333, is off by up to this much. */
const ROUNDING_PER_SHARE = 0.0005;
const MAX_ROUNDING = 0.005;
/** What the adding of floats may get wrong. */
const NOISE = 1e-9;

/** How far from 1 the sum of this many shares may be, and still be one whole room. */
export function roundingTolerance(shares: number): number {
  return Math.min(shares * ROUNDING_PER_SHARE, MAX_ROUNDING) + NOISE;
}

/** The same in Cypher. Each query file must run by itself, so it spells this out, and a test holds it to this. */
export function roundingToleranceInCypher(shares: string): string {
  const many = MAX_ROUNDING / ROUNDING_PER_SHARE;
  return `CASE WHEN ${shares} < ${many} THEN ${shares} * ${ROUNDING_PER_SHARE} ELSE ${MAX_ROUNDING} END + ${NOISE}`;
}

export type AllocationStatus = "none" | "under" | "full" | "over" | "undefined";

/** The status of a room with these shares, as the query `allocation` gives it. */
export function allocationStatus(weights: (number | null)[]): AllocationStatus {
  if (weights.includes(null)) return "undefined";
  const sum = weights.reduce<number>((total, weight) => total + (weight ?? 0), 0);
  const tolerance = roundingTolerance(weights.length);
  if (Math.abs(sum) < NOISE) return "none";
  if (sum < 1 - tolerance) return "under";
  return sum <= 1 + tolerance ? "full" : "over";
}
