/**
 * Rounds for reading as on paper: a half goes away from zero. Half of 12.35 is stored a trace below 6.175, and a sum
 * lands on either side of its true value by the order of adding, so what lies six digits further down is ignored.
 */
export function roundToDecimals(value: number, decimals: number): number {
  const scale = 10 ** decimals;
  const scaled = Math.abs(value) * scale;
  if (scaled > Number.MAX_SAFE_INTEGER) return value;
  return (Math.sign(value) * Math.round(Number(scaled.toFixed(6)))) / scale;
}
