import { saveBlob } from "../api/client.ts";
import { paintOf } from "../parts/palette.tsx";

const STYLES = ["fill", "fill-opacity", "stroke", "stroke-width", "stroke-dasharray", "stroke-linejoin", "font-family"];
const LEGEND_LINE = 22;

function element(name: string, attributes: Record<string, string | number>, text = ""): SVGElement {
  const made = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  made.textContent = text;
  return made;
}

/** Saves a plan as a file that stands alone: the page's styles become attributes, and a title and a legend are added. */
export function saveSvg(
  drawing: SVGGElement,
  { width, height }: { width: number; height: number },
  title: string,
  legend: { name: string; colourIndex: number }[],
  notes: string[],
): void {
  const copy = drawing.cloneNode(true) as SVGGElement;
  const originals = drawing.querySelectorAll("path, rect, text");
  copy.querySelectorAll("path, rect, text").forEach((shape, index) => {
    const style = getComputedStyle(originals[index] as Element);
    for (const name of STYLES)
      shape.setAttribute(name, style.getPropertyValue(name).replace(/^url\("(.*)"\)$/, "url($1)"));
  });
  const { color, backgroundColor, fontFamily } = getComputedStyle(drawing.ownerSVGElement as Element);
  const across = Math.max(width, 600);
  const down = height + (legend.length + notes.length + 2) * LEGEND_LINE;
  const svg = element("svg", {
    viewBox: `0 0 ${across} ${down}`,
    "font-family": fontFamily,
    "font-size": 13,
    fill: color,
  });
  svg.append(
    element("title", {}, title),
    element("rect", { width: across, height: down, fill: backgroundColor }),
    copy,
  );
  svg.append(element("text", { x: 40, y: height + 14, "font-weight": 600 }, title));
  const topOf = (line: number): number => height + (line + 1) * LEGEND_LINE + 2;
  notes.forEach((note, index) => svg.append(element("text", { x: 40, y: topOf(legend.length + index) + 13 }, note)));
  legend.forEach(({ name, colourIndex }, index) => {
    const y = topOf(index);
    svg.append(
      element("rect", { x: 40, y, width: 16, height: 16, fill: paintOf(colourIndex) }),
      element("text", { x: 64, y: y + 13 }, name),
    );
  });
  // XML cannot hold control characters, which a name may have.
  const text = new XMLSerializer().serializeToString(svg).replace(/[\0-\x08\v\f\x0e-\x1f]/g, "\ufffd");
  saveBlob(new Blob([text], { type: "image/svg+xml" }), `${title}.svg`);
}
