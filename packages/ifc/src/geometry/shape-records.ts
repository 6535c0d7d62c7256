import { BAD_TOKEN, Cleaner } from "../step/clean.ts";
import type { Instance } from "../step/instance.ts";
import type { Records } from "../step/records.ts";

/** Records that Sheaf adds take ids from here, above every real id and alias. */
const FIRST_ADDED = 2e9;
const MAX_RECORDS = 500_000;
const MAX_DEPTH = 200;
const NO_SOLID = /^(footprint|axis|box|annotation|clearance|plan|profile|cog|lighting)$/i;

/** A small model that web-ifc can mesh: one product for each item of a space's shape. */
export interface Shape {
  lines: string[];
  products: number[];
}

/** The cleaned records that `roots` need. Returns undefined if one is missing, unreadable or refers back to itself. */
function closureOf(records: Records, cleaner: Cleaner, roots: number[]): string[] | undefined {
  const lines: string[] = [];
  const done = new Map<number, boolean>();
  const visit = (id: number, depth: number): boolean => {
    if (done.has(id)) return done.get(id) === true;
    const slot = records.index.slotOf(id);
    if (slot < 0 || depth > MAX_DEPTH || lines.length > MAX_RECORDS) return false;
    done.set(id, false);
    const body = cleaner.clean(id, records.textAt(slot));
    lines.push(`#${cleaner.alias(id)}=${records.index.classNames[records.index.classAt(slot)]}${body};`);
    for (const [, digits] of body.matchAll(/'[^']*'|#(\d+)/g)) {
      if (digits && !visit(cleaner.idOf(Number(digits)), depth + 1)) return false;
    }
    done.set(id, true);
    return true;
  };
  const isWhole = roots.every((root) => visit(root, 0));
  return isWhole && !cleaner.placeholders.some((value) => value === BAD_TOKEN || Number.isNaN(value))
    ? lines
    : undefined;
}

/** The ways to a space's footprint, best first: each of its bodies, then its outline drawn in plan, extruded. */
export function* shapesOf(records: Records, space: Instance, radiansPerAngleUnit: number): Generator<Shape> {
  const all = records.follow(records.follow(space, "Representation")[0], "Representations");
  const named = (representation: Instance): string => representation.text("RepresentationIdentifier") ?? "";
  const isFlat = (representation: Instance): boolean =>
    /curve|^geometricset$/i.test(representation.text("RepresentationType") ?? "");
  const bodies = all.filter(
    (one) => !NO_SOLID.test(named(one)) && !isFlat(one) && one.text("RepresentationType") !== "BoundingBox",
  );
  const isBody = (one: Instance): number => Number(/^body$/i.test(named(one)));
  const outlines = all.filter((one) => isFlat(one) && !/^(axis|annotation)$/i.test(named(one)));
  const [placement] = records.targets(space, "ObjectPlacement");

  for (const representation of [...bodies.sort((a, b) => isBody(b) - isBody(a)), ...outlines]) {
    const listed = records.follow(representation, "Items");
    if (listed.length === 0 || listed.length !== representation.list("Items").length) continue;
    const items = listed.flatMap((item) => (item.isA("IfcGeometricSet") ? records.targets(item, "Elements") : item.id));
    // Several curves may be the edges of one room as well as rooms or holes, so only a single one is trusted.
    if (isFlat(representation) && items.length !== 1) continue;
    const cleaner = new Cleaner(() => undefined);
    const lines = closureOf(records, cleaner, placement === undefined ? items : [placement, ...items]);
    if (!lines) continue;
    let next = FIRST_ADDED;
    const add = (record: string): string => {
      lines.push(`#${++next}=${record};`);
      return `#${next}`;
    };
    // Lengths stay in the file's unit, and Sheaf scales them. web-ifc needs only the unit of angles.
    const radian = add("IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.)");
    const conversion = add(`IFCMEASUREWITHUNIT(IFCPLANEANGLEMEASURE(${radiansPerAngleUnit.toFixed(17)}),${radian})`);
    const angle =
      radiansPerAngleUnit === 1
        ? radian
        : add(
            `IFCCONVERSIONBASEDUNIT(${add("IFCDIMENSIONALEXPONENTS(0,0,0,0,0,0,0)")},.PLANEANGLEUNIT.,'DEGREE',${conversion})`,
          );
    add(`IFCPROJECT('',$,'',$,$,$,$,$,${add(`IFCUNITASSIGNMENT((${angle}))`)})`);
    const origin = add(`IFCAXIS2PLACEMENT3D(${add("IFCCARTESIANPOINT((0.,0.,0.))")},$,$)`);
    const placed = placement === undefined ? add(`IFCLOCALPLACEMENT($,${origin})`) : `#${cleaner.alias(placement)}`;
    const extruded = (curve: string): string =>
      add(
        `IFCEXTRUDEDAREASOLID(${add(`IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,${curve})`)},${origin},${add("IFCDIRECTION((0.,0.,1.))")},1.)`,
      );
    const products = items.map((id) => {
      const item = isFlat(representation) ? extruded(`#${cleaner.alias(id)}`) : `#${cleaner.alias(id)}`;
      const shape = add(
        `IFCPRODUCTDEFINITIONSHAPE($,$,(${add(`IFCSHAPEREPRESENTATION($,'Body','SweptSolid',(${item}))`)}))`,
      );
      add(`IFCBUILDINGELEMENTPROXY('',$,$,$,$,${placed},${shape},$,$)`);
      return next;
    });
    yield { lines, products };
  }
}
