import type { AreaBars } from "../api/types.ts";
import { formatArea, formatNumber } from "../format.ts";
import type { Bar } from "../parts/Bars.tsx";
import { colourOf, GREY } from "../parts/palette.tsx";

type Legend = { label: string; colour: string }[];

/** Gives each stack of a chart its name and colour. `key` is what it is stacked by. */
export function legendOf({ stacks, furtherStacks }: Pick<AreaBars, "stacks" | "furtherStacks">, key: string): Legend {
  const largest = stacks.map((label, index) => ({ label: label ?? `No ${key}`, colour: colourOf(index) }));
  return furtherStacks > 0 ? [...largest, { label: `${formatNumber(furtherStacks)} more`, colour: GREY }] : largest;
}

export function partsOf(legend: Legend, sizes: number[]): Bar["parts"] {
  return legend.flatMap(({ label, colour }, index) => {
    const size = sizes[index] ?? 0;
    return size > 0 ? { size, colour, title: `${label}: ${formatArea(size)}` } : [];
  });
}
