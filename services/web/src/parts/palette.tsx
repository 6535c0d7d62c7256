import type { ReactNode } from "react";

/** Okabe and Ito's colours for colour-blind readers, with a wine red from Paul Tol instead of their black. */
const COLOURS = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#f0e442", "#d55e00", "#882255"];
/** These need a dark texture. */
const LIGHT_COLOURS = [1, 4, 5];
/** After eight zones the colours come round again, each time under another texture. Each is drawn in a square of 8. */
const TEXTURES = [
  "",
  "M3 3h2v2h-2z",
  "M0 3.5h8v1h-8z",
  "M0 3.5h8v1h-8zM3.5 0h1v8h-1z",
  "M3.5 0h1v8h-1z",
  "M0 0h1L8 7v1H7L0 1zM7 0h1v1zM0 7l1 1H0z",
  "M8 0v1L1 8H0V7L7 0zM0 0h1L0 1zM8 7v1H7z",
  "M0 0h4v4H0zM4 4h4v4H4z",
  "M4 1l3 3-3 3-3-3z",
  "M0 2h8v3H0z",
  "M2 0h3v8H2z",
  "M1 7l3-6 3 6z",
  "M1 1h6v6H1zM2 2v4h4V2z",
];
const GOLDEN_ANGLE = 137.508;

/** For what is left over, or unknown. */
export const GREY = "#9aa3ad";
export const PLAIN_COLOURS = COLOURS.length;

/** A negative index gives grey. Once all textures are used up, the colours go on round the wheel, so that none comes twice. */
export function colourOf(colourIndex: number): string {
  if (colourIndex < COLOURS.length * TEXTURES.length) return COLOURS[colourIndex % COLOURS.length] ?? GREY;
  return `hsl(${((colourIndex * GOLDEN_ANGLE) % 360).toFixed(2)} 55% 45%)`;
}

const textureOf = (colourIndex: number): string =>
  TEXTURES[Math.floor(colourIndex / COLOURS.length) % TEXTURES.length] ?? "";
const inkOf = (colourIndex: number): string =>
  LIGHT_COLOURS.includes(colourIndex % COLOURS.length) ? "#333333" : "#ffffff";

/** What to fill a shape with. A textured colour needs its `Texture` in the same picture. */
export const paintOf = (colourIndex: number): string =>
  textureOf(colourIndex) ? `url(#texture-${colourIndex})` : colourOf(colourIndex);

export function Texture({ colourIndex }: { colourIndex: number }): ReactNode {
  return (
    textureOf(colourIndex) && (
      <pattern id={`texture-${colourIndex}`} width={8} height={8} patternUnits="userSpaceOnUse">
        <rect width={8} height={8} fill={colourOf(colourIndex)} />
        <path d={textureOf(colourIndex)} fill={inkOf(colourIndex)} />
      </pattern>
    )
  );
}

export function Swatch({ colourIndex }: { colourIndex: number }): ReactNode {
  return (
    <svg className="swatch" viewBox="0 0 16 16" aria-hidden="true">
      <rect width={16} height={16} fill={colourOf(colourIndex)} />
      {["0 0", "8 0", "0 8", "8 8"].map(
        (corner) =>
          textureOf(colourIndex) && (
            <path
              key={corner}
              d={textureOf(colourIndex)}
              fill={inkOf(colourIndex)}
              transform={`translate(${corner})`}
            />
          ),
      )}
    </svg>
  );
}
