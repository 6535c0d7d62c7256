// How much of a room is given out. The page uses this too, so it imports nothing.

/** A share typed to three decimals, such as 0.333, is off by up to this much. */
const ROUNDING_PER_SHARE = 0.0005;
const MAX_ROUNDING = 0.005;
/** What the adding of floats may get wrong. */
const NOISE = 1e-9;

/** Gives how far from 1 the sum of this many shares may be, and still be one whole room. */
export function roundingTolerance(shares: number): number {
  return Math.min(shares * ROUNDING_PER_SHARE, MAX_ROUNDING) + NOISE;
}

export type AllocationStatus = "none" | "under" | "full" | "over" | "undefined";

/** Gives the status of a room with these shares. Queries use the piece `allocation-status`, and a test holds the two equal. */
export function allocationStatus(weights: (number | null)[]): AllocationStatus {
  if (weights.includes(null)) return "undefined";
  const sum = weights.reduce<number>((total, weight) => total + (weight ?? 0), 0);
  const tolerance = roundingTolerance(weights.length);
  if (Math.abs(sum) < NOISE) return "none";
  if (sum < 1 - tolerance) return "under";
  return sum <= 1 + tolerance ? "full" : "over";
}

/**
 * Gives a direct member's own factor in a group, such as a tenant's in the whole, from the factors of its steps into it:
 * they add up, and plain steps count once. Queries use the piece `own-factor`, and a test holds the two equal.
 */
export function ownFactor(steps: { factor?: number | null }[]): number {
  const factors = steps.flatMap(({ factor }) => factor ?? []);
  const hasPlainStep = factors.length < steps.length;
  return factors.reduce((sum, factor) => sum + factor, hasPlainStep ? 1 : 0);
}
