/** Remainders are compared to six decimals, so that the noise of floats does not decide between equal parts. */
const REMAINDER_SCALE = 1e6;

/**
 * Divides whole cents in proportion to the parts, so that they add up exactly. Each part gets its cents rounded down, and
 * those left over go to the largest remainders, one each; among equals, to the earlier. The parts' sum must be positive.
 */
export function divideCents(cents: number, parts: number[]): number[] {
  const whole = parts.reduce((sum, part) => sum + part, 0);
  const shares = parts.map((part) => {
    const exact = (Math.abs(cents) * part) / whole;
    return { cents: Math.floor(exact), remainder: Math.round((exact - Math.floor(exact)) * REMAINDER_SCALE) };
  });
  const leftOver = Math.abs(cents) - shares.reduce((sum, share) => sum + share.cents, 0);
  for (const share of shares.toSorted((a, b) => b.remainder - a.remainder).slice(0, leftOver)) share.cents++;
  // A credit is divided as the same cost would be. Adding 0 turns -0 into 0.
  return shares.map((share) => Math.sign(cents) * share.cents + 0);
}
