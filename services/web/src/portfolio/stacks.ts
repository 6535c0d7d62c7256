import { foldName, groupBy } from "@sheaf/core";
import type { Rows } from "../api/types.ts";
import { formatArea, sumOf, valueText } from "../format.ts";
import type { Bar } from "../parts/Bars.tsx";
import { colourOf, GREY, PLAIN_COLOURS } from "../parts/palette.tsx";

type Line = Rows["portfolio-breakdown"];

export interface Stacks {
  legend: { label: string; colour: string }[];
  partsOf: (bar: Line) => Bar["parts"];
}

const rowOf = ({ portfolio, value }: Line): string => JSON.stringify([portfolio, value]);

/** Divides bars by a second key. Its largest values have a colour each, and the rest are one part, however many they are. */
export function stacksOf(lines: Line[], key: string): Stacks {
  const labelOf = ({ across }: Line): string => (across === null ? `No ${key}` : valueText(across));
  const sizeOf = (same: Line[]): number => sumOf(same.map(({ total }) => total)) ?? 0;
  const values = [...groupBy(lines, (line) => foldName(labelOf(line))).values()].sort((a, b) => sizeOf(b) - sizeOf(a));
  const rest = values.splice(PLAIN_COLOURS);
  const stacks = values.map((same, index) => ({ label: labelOf(same[0] as Line), colour: colourOf(index), same }));
  if (rest.length > 0) stacks.push({ label: `${rest.length} more`, colour: GREY, same: rest.flat() });
  const sizes = stacks.map(({ same }) => groupBy(same, rowOf));
  return {
    legend: stacks,
    partsOf: (bar) =>
      stacks.flatMap(({ label, colour }, index) => {
        const size = sizeOf(sizes[index]?.get(rowOf(bar)) ?? []);
        return size > 0 ? { size, colour, title: `${label}: ${formatArea(size)}` } : [];
      }),
  };
}
