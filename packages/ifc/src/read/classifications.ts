import { appendTo, groupBy } from "@sheaf/core";
import type { Properties } from "@sheaf/model";
import type { Records } from "../step/records.ts";
import { ClassificationTree, type Code } from "./classification-tree.ts";
import type { PropertyKeys } from "./property-keys.ts";
import { readAssociations } from "./relationships.ts";

/** What IfcRelAssociatesClassification says of objects and types. */
export class Classifications {
  private readonly byObject = new Map<number, Code[]>();

  constructor(
    records: Records,
    private readonly keys: PropertyKeys,
  ) {
    const associations = readAssociations(records, "IfcRelAssociatesClassification", "RelatingClassification");
    if (associations.length === 0) return;
    const tree = new ClassificationTree(records);
    const targets = new Set(associations.map(({ target }) => target));
    const codes = new Map([...targets].map((target) => [target, tree.codesOf(target)]));
    for (const { objects, target } of associations)
      for (const code of codes.get(target) ?? []) for (const stepId of objects) appendTo(this.byObject, stepId, code);
  }

  /** `owners` are an object and then its types. Within a system, the first of them that has any code gives all. */
  of(owners: number[]): Properties {
    const properties: Properties = {};
    for (const owner of owners) {
      const own = this.byObject.get(owner);
      if (!own?.[0]) continue;
      properties.classification ??= own[0].text;
      for (const [system, codes] of groupBy(own, (code) => code.system)) {
        if (!system) continue;
        const texts = [...new Set(codes.map(({ text }) => text))];
        properties[this.keys.of("classification", system)] ??= texts.length > 1 ? texts : (texts[0] as string);
        properties[this.keys.of("classificationPath", system)] ??= [...new Set(codes.flatMap(({ path }) => path))];
      }
    }
    return properties;
  }
}
