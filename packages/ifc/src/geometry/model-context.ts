import { movesNothing, type Conversion } from "@sheaf/model";
import type { Reading } from "../read/reading.ts";
import type { Instance } from "../step/instance.ts";
import type { Records } from "../step/records.ts";
import { loadRecords } from "./load-records.ts";
import { readPosition } from "./placements.ts";
import { ShapeRecords } from "./shape-records.ts";
import { UnreadShape } from "./unread-shape.ts";

/** Returns the context at the top of a sub-context's parents. A sub-context has no coordinates of its own. */
export function rootContextOf(records: Records, context: Instance): Instance {
  const seen = new Set<number>();
  let root = context;
  while (!seen.has(root.id)) {
    seen.add(root.id);
    root = records.follow(root, "ParentContext")[0] ?? root;
  }
  return root;
}

/** Finds the context that the bodies are drawn in. A file may have others, such as one for its plans. */
export function findModelContext(records: Records): Instance | undefined {
  const contexts = [...records.read(records.idsOf("IfcGeometricRepresentationContext"))];
  const projects = [...records.read(records.idsOf("IfcProject"))];
  const listed = new Set(projects.flatMap((project) => records.targets(project, "RepresentationContexts")));
  const says = (context: Instance, attribute: string, word: string): boolean =>
    context.text(attribute)?.trim().toLowerCase() === word;
  const ranked = contexts.map((context) => {
    const root = rootContextOf(records, context);
    const signs = [
      listed.has(root.id),
      says(root, "ContextType", "model"),
      root.number("CoordinateSpaceDimension") === 3,
      says(context, "ContextIdentifier", "body"),
    ];
    return { root, score: signs.reduce((score, sign) => 2 * score + Number(sign), 0) };
  });
  return ranked.sort((a, b) => b.score - a.score)[0]?.root;
}

/** Reads where a context's WorldCoordinateSystem lies. Returns undefined if it is at the origin, or cannot be read. */
export function readWorld({ records, projectUnits }: Reading, context: Instance | undefined): Conversion | undefined {
  const metresPerUnit = projectUnits.all[0].of("IfcLengthMeasure")?.factor;
  if (!context || !metresPerUnit) return undefined;
  const loaded = loadRecords(records, records.targets(context, "WorldCoordinateSystem"));
  try {
    const shape = new ShapeRecords(loaded, { metresPerUnit, radiansPerUnit: 1 });
    const { origin, x } = readPosition(shape, context, "WorldCoordinateSystem");
    const angle = Math.atan2(x[1], x[0]);
    const world: Conversion = { origin, xAxis: [Math.cos(angle), Math.sin(angle)] };
    return movesNothing(world) ? undefined : world;
  } catch (error) {
    if (error instanceof UnreadShape) return undefined;
    throw error;
  }
}
