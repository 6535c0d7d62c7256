import { appendTo } from "@sheaf/core";
import type { EdgeType, Relationship } from "@sheaf/model";
import type { Instance } from "../step/instance.ts";
import type { Records } from "../step/records.ts";
import { Units } from "./units.ts";

/** Relationships that make no edge, and still tie objects to a project: their class, and the attributes of each side. */
const TIES = [
  ["IfcRelDeclares", "RelatingContext", "RelatedDefinitions"],
  ["IfcRelVoidsElement", "RelatingBuildingElement", "RelatedOpeningElement"],
  ["IfcRelFillsElement", "RelatingOpeningElement", "RelatedBuildingElement"],
  ["IfcRelProjectsElement", "RelatingElement", "RelatedFeatureElement"],
  ["IfcRelConnectsPortToElement", "RelatedElement", "RelatingPort"],
] as const;
const STRUCTURE: EdgeType[] = ["PART_OF", "CONTAINED_IN"];

/** The units of each object. A file should have one project; where it has several, an object has the units of its own. */
export class ProjectUnits {
  /** The units of each project. */
  readonly all: [Units, ...Units[]];
  private readonly byObject = new Map<number, Units>();
  private readonly differ: boolean;

  constructor(
    private readonly records: Records,
    relationships: Relationship[],
  ) {
    const projects = [...records.read(records.idsOf("IfcProject"))].filter(
      (project) => project.get("UnitsInContext") !== null,
    );
    // A library without a project has units too.
    const libraries = [...records.read(records.idsOf("IfcProjectLibrary"))];
    const [first = new Units(records, libraries), ...others] = projects.map(
      (project) => new Units(records, [project, ...libraries]),
    );
    this.all = [first, ...others];
    this.differ = others.some((other) => !other.equals(first));
    if (!this.differ) return;
    projects.forEach(({ id }, index) => this.byObject.set(id, this.all[index] as Units));
    this.spread(this.structure(relationships));
    // Types, groups and the like follow the objects that they have to do with.
    const neighbours = this.structure(relationships);
    for (const { starts, end } of relationships) {
      for (const start of starts) {
        appendTo(neighbours, start, end);
        appendTo(neighbours, end, start);
      }
    }
    this.assignByContext(projects);
    this.spread(neighbours);
  }

  of(stepId: number): Units {
    const [first] = this.all;
    if (!this.differ || this.byObject.has(stepId)) return this.byObject.get(stepId) ?? first;
    first.reportAssumed(
      ["LENGTHUNIT", "AREAUNIT", "VOLUMEUNIT"],
      null,
      "The file has several projects with different units, and objects that belong to none. They are read in the first project's units. Export each project by itself.",
    );
    return first;
  }

  /** Maps each object to those within it. */
  private structure(relationships: Relationship[]): Map<number, number[]> {
    const { records } = this;
    const within = new Map<number, number[]>();
    for (const { type, starts, end } of relationships) {
      if (STRUCTURE.includes(type)) for (const start of starts) appendTo(within, end, start);
    }
    for (const [className, outer, inner] of TIES) {
      for (const tie of records.read(records.idsOf(className))) {
        for (const end of records.targets(tie, outer))
          for (const start of records.targets(tie, inner)) appendTo(within, end, start);
      }
    }
    return within;
  }

  /** A space outside the spatial structure still draws its shape in one project's context. */
  private assignByContext(projects: Instance[]): void {
    const { records } = this;
    const byContext = new Map(
      projects.flatMap((project) => records.targets(project, "RepresentationContexts").map((id) => [id, project.id])),
    );
    for (const space of records.read(
      records.idsOf("IfcSpace", "IfcSpatialZone").filter((id) => !this.byObject.has(id)),
    )) {
      const [shape] = records.follow(records.follow(space, "Representation")[0], "Representations");
      const [context] = records.follow(shape, "ContextOfItems");
      const root = records.follow(context, "ParentContext")[0] ?? context;
      const units = this.byObject.get(byContext.get(root?.id ?? -1) ?? -1);
      if (units) this.byObject.set(space.id, units);
    }
  }

  private spread(steps: Map<number, number[]>): void {
    for (const [here, units] of this.byObject) {
      for (const next of steps.get(here) ?? []) if (!this.byObject.has(next)) this.byObject.set(next, units);
    }
  }
}
