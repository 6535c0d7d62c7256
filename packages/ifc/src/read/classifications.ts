import { appendTo } from "@sheaf/core";
import type { Properties } from "@sheaf/model";
import type { Instance } from "../step/instance.ts";
import type { Records } from "../step/records.ts";
import type { PropertyKeys } from "./property-keys.ts";
import { readAssociations } from "./relationships.ts";

interface Classified {
  /** The name of the IfcClassification at the top of the reference's chain. */
  system: string | undefined;
  text: string;
}

/** Joins a reference's code and name with a blank. If they are equal, the text appears once. */
function textOf(reference: Instance): string {
  const code = reference.text("Identification") ?? reference.text("ItemReference");
  return [...new Set([code, reference.text("Name")].map((part) => part?.trim()))].filter(Boolean).join(" ");
}

function classifiedBy(records: Records, reference: Instance): Classified | undefined {
  if (!reference.isA("IfcClassificationReference")) return undefined;
  const seen = new Set<number>();
  let top: Instance | undefined = reference;
  while (top?.isA("IfcClassificationReference") && !seen.has(top.id)) {
    seen.add(top.id);
    top = records.follow(top, "ReferencedSource")[0];
  }
  const text = textOf(reference);
  return text ? { system: top?.isA("IfcClassification") ? top.text("Name")?.trim() : undefined, text } : undefined;
}

/** What IfcRelAssociatesClassification says of objects and types. */
export class Classifications {
  private readonly byObject = new Map<number, Classified[]>();

  constructor(
    records: Records,
    private readonly keys: PropertyKeys,
  ) {
    const associations = readAssociations(records, "IfcRelAssociatesClassification", "RelatingClassification");
    const references = records.read(new Set(associations.map(({ target }) => target)));
    const classified = new Map([...references].map((reference) => [reference.id, classifiedBy(records, reference)]));
    for (const { objects, target } of associations) {
      const classification = classified.get(target);
      if (classification) for (const stepId of objects) appendTo(this.byObject, stepId, classification);
    }
  }

  /** `owners` are an object and then its types. Within a system, the first of them wins. */
  of(owners: number[]): Properties {
    const properties: Properties = {};
    for (const owner of owners) {
      for (const { system, text } of this.byObject.get(owner) ?? []) {
        properties.classification ??= text;
        if (system) properties[this.keys.of("classification", system)] ??= text;
      }
    }
    return properties;
  }
}
