import { appendTo } from "@sheaf/core";
import type { Instance } from "../step/instance.ts";
import type { Records } from "../step/records.ts";

/** Real tables have under ten levels. This bound keeps an endless chain from taking time with its square. */
const MAX_HEADINGS = 256;

/** One code of a classification, such as "2.1 Office". */
export interface Code {
  /** The name of the IfcClassification at the top of its chain. */
  system: string | undefined;
  text: string;
  /** Every heading above it from the top down, and then its own text. */
  path: string[];
}

/** Joins a code and a name with a blank. If they are equal, the text appears once. */
function join(code: string | undefined, name: string | undefined): string {
  return [...new Set([code?.trim(), name?.trim()])].filter(Boolean).join(" ");
}

/**
 * A file's classification tables. From IFC4 on, a reference names the heading above it. IFC2X3 has the headings as
 * IfcClassificationItems, which an object picks by a notation, or by a reference with the same code.
 */
export class ClassificationTree {
  private readonly instances = new Map<number, Instance | undefined>();
  private readonly parentItems = new Map<number, number[]>();
  private readonly itemsOfFacet = new Map<number, Instance[]>();
  private readonly itemsOfCode = new Map<string | undefined, Instance[]>();

  constructor(private readonly records: Records) {
    const classNames = ["IfcClassificationReference", "IfcClassificationItem", "IfcClassificationNotationFacet"];
    const all = [...records.read(records.idsOf(...classNames, "IfcClassificationItemRelationship"))];
    for (const instance of all) this.instances.set(instance.id, instance);
    for (const instance of all) {
      if (instance.isA("IfcClassificationItem")) this.addItem(instance);
      if (!instance.isA("IfcClassificationItemRelationship")) continue;
      for (const parent of records.targets(instance, "RelatingItem"))
        for (const child of records.targets(instance, "RelatedItems")) appendTo(this.parentItems, child, parent);
    }
  }

  /** Returns the codes that the RelatingClassification of an association stands for. */
  codesOf(stepId: number): Code[] {
    const target = this.read(stepId);
    let codes: Code[] = [];
    if (target?.isA("IfcClassificationReference")) codes = [this.codeOf(target)];
    if (target?.isA("IfcClassificationNotation")) {
      const facets = this.follow(target, "NotationFacets");
      codes = facets
        .flatMap((facet) => this.itemsOfFacet.get(facet.id) ?? this.itemsLike(facet))
        .map((item) => this.codeOf(item));
    }
    return codes.filter(({ text }) => text !== "");
  }

  private addItem(item: Instance): void {
    for (const facet of this.follow(item, "Notation")) appendTo(this.itemsOfFacet, facet.id, item);
    const code = this.identificationOf(item);
    if (code) appendTo(this.itemsOfCode, code, item);
  }

  /** A facet that no item has stands for the one item with the same value, or else for itself. */
  private itemsLike(facet: Instance): Instance[] {
    const items = this.itemsOfCode.get(this.identificationOf(facet));
    return items?.length === 1 ? items : [facet];
  }

  private codeOf(entry: Instance): Code {
    const chain = this.chainOf(entry);
    const system = this.systemOf(chain);
    const twin = entry.isA("IfcClassificationReference") && system ? this.findItem(entry, system) : undefined;
    const headings = [...chain.slice(1), ...(twin ? this.chainOf(twin).slice(1) : [])];
    const path = [...headings.reverse(), entry].map((one) => this.textOf(one)).filter(Boolean);
    return { system, text: this.textOf(entry), path };
  }

  private findItem(reference: Instance, system: string): Instance | undefined {
    return this.itemsOfCode
      .get(this.identificationOf(reference))
      ?.find((item) => this.systemOf(this.chainOf(item)) === system);
  }

  /** Lists an entry and the headings above it, the nearest first. Each comes once, so a cycle ends. */
  private chainOf(entry: Instance): Instance[] {
    const chain = new Set([entry]);
    for (const here of chain) {
      if (chain.size > MAX_HEADINGS) break;
      for (const source of this.follow(here, "ReferencedSource"))
        if (source.isA("IfcClassificationReference")) chain.add(source);
      for (const parent of this.parentItems.get(here.id) ?? []) chain.add(this.read(parent) ?? here);
    }
    return [...chain];
  }

  private systemOf(chain: Instance[]): string | undefined {
    const sources = chain.flatMap((entry) => [
      ...this.follow(entry, "ReferencedSource"),
      ...this.follow(entry, "ItemOf"),
    ]);
    return sources
      .find((source) => source.isA("IfcClassification"))
      ?.text("Name")
      ?.trim();
  }

  private identificationOf(entry: Instance): string | undefined {
    const [holder = entry] = this.follow(entry, "Notation");
    return (holder.text("Identification") ?? holder.text("ItemReference") ?? holder.text("NotationValue"))?.trim();
  }

  private textOf(entry: Instance): string {
    return join(this.identificationOf(entry), entry.text("Name") ?? entry.text("Title"));
  }

  private follow(from: Instance, attribute: string): Instance[] {
    return this.records.targets(from, attribute).flatMap((stepId) => this.read(stepId) ?? []);
  }

  private read(stepId: number): Instance | undefined {
    if (!this.instances.has(stepId)) this.instances.set(stepId, [...this.records.read([stepId])][0]);
    return this.instances.get(stepId);
  }
}
