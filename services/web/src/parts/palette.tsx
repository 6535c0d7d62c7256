import type { ReactNode } from "react";

/** Okabe and Ito's colours for colour-blind readers, with a wine red from Paul Tol instead of their black. */
const COLOURS = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#f0e442", "#d55e00", "#882255"];
/** After eight zones the colours come round again, each time under another texture. */
const TEXTURES = ["", "M3 3h2v2h-2z", "M0 3.500h8v1h-8z", "M0 3.500h8v1h-8zM3.500 0h1v8h-1z"];

/** For what is left over, or unknown. */
export const GREY = "#9aa3ad";
export const PLAIN_COLOURS = COLOURS.length;
/** A negative index gives grey. */
export const colourOf = (colourIndex: number): string => COLOURS[colourIndex % COLOURS.length] ?? GREY;
const textureOf = (colourIndex: number): string =>
  TEXTURES[Math.floor(colourIndex / COLOURS.length) % TEXTURES.length] ?? "";

/** What to fill a shape with. A textured colour needs its `Texture` in the same picture. */
export const paintOf = (colourIndex: number): string =>
  textureOf(colourIndex) ? `url(#texture-${colourIndex})` : colourOf(colourIndex);

export function Texture({ colourIndex }: { colourIndex: number }): ReactNode {
  return (
    textureOf(colourIndex) && (
      <pattern id={`texture-${colourIndex}`} width={8} height={8} patternUnits="userSpaceOnUse">
        <rect width={8} height={8} fill={colourOf(colourIndex)} />
        <path d={textureOf(colourIndex)} fill="#ffffff" />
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
            <path key={corner} d={textureOf(colourIndex)} fill="#ffffff" transform={`translate(${corner})`} />
          ),
      )}
    </svg>
  );
}
