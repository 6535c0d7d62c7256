import type { Limits } from "@sheaf/core";
import type { Relationship } from "@sheaf/model";
import type { Records } from "../step/records.ts";
import type { OwnerHistories } from "./owner-history.ts";
import type { ProjectUnits } from "./project-units.ts";

/** What every reader of an opened file works from. */
export interface Reading {
  records: Records;
  projectUnits: ProjectUnits;
  histories: OwnerHistories;
  relationships: Relationship[];
  typesOf: (stepId: number) => number[];
  limits: Limits;
  schemaIsExact: boolean;
}
