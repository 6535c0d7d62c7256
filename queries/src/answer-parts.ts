import { modelId, type ModelKey, type Row } from "@sheaf/core";
import type { InScope } from "@sheaf/graph";

/** The columns that name the groups whose numbers a row has. */
const GROUP_COLUMNS = ["groupId", "otherId", "withinId"];

/** What one model gives to an answer. */
export interface Part {
  /** The GlobalIds of the groups that its rows are about. */
  groups: Set<string>;
  /** The same, of each row that adds up several models. Those share the set, since it may have a group of each. */
  sharedGroups: Set<string>[];
  /** Whether any of those rows is, or may be, about a zone. */
  hasZones: boolean;
  /** Whether any of them is about a group that is no zone. */
  hasSystems: boolean;
  /** Whether any of them has a value of the measure. */
  hasValues: boolean;
}

export const hasGroup = ({ groups, sharedGroups }: Part, globalId: string): boolean =>
  groups.has(globalId) || sharedGroups.some((shared) => shared.has(globalId));

/** Sees an answer's rows, and knows which models have a part in it. */
export class AnswerParts {
  private readonly parts = new Map<string, Part>();
  /** The models of the objects that the rows are about. Their numbers may come from another of the building. */
  private readonly named = new Set<string>();

  see(row: Row): void {
    const models = (row.modelNames as string[] | undefined) ?? [
      (row.groupModel ?? ("zones" in row ? row.spaceModel : null) ?? row.model) as string,
    ];
    if (typeof row.model === "string") this.named.add(modelId(row as ModelKey));
    const shared = row.groupIds === undefined ? undefined : new Set(row.groupIds as string[]);
    for (const model of models) {
      const id = modelId({ portfolio: row.portfolio as string, model });
      const part = this.parts.get(id) ?? {
        groups: new Set<string>(),
        sharedGroups: [],
        hasZones: false,
        hasSystems: false,
        hasValues: false,
      };
      this.parts.set(id, part);
      for (const column of GROUP_COLUMNS) if (column in row) part.groups.add((row[column] as string | null) ?? "");
      if (shared) part.sharedGroups.push(shared);
      part.hasZones ||= !("groupClass" in row) || row.groupClass === "IfcZone" || row.otherClass === "IfcZone";
      part.hasSystems ||= "groupClass" in row && row.groupClass !== "IfcZone";
      part.hasValues ||= row.counted !== 0 && (row.area !== null || row.base !== undefined) && row.sharedArea !== null;
    }
  }

  of(model: ModelKey): Part | undefined {
    return this.parts.get(modelId(model));
  }

  /** Gives the models that the rows name. An empty answer rests on all that were asked, since any might have given a row. */
  among(scope: InScope[]): InScope[] {
    return scope.filter((model) =>
      this.parts.size === 0 ? model.isAsked : (this.of(model) ?? this.named.has(modelId(model))),
    );
  }

  /** Gives the models that the rows name, and the other models of their buildings. */
  withBuildings(scope: InScope[]): InScope[] {
    const buildingOf = ({ portfolio, building, id }: InScope): string =>
      building === null ? id : JSON.stringify([portfolio, building]);
    const buildings = new Set(this.among(scope).map(buildingOf));
    return scope.filter((model) => buildings.has(buildingOf(model)));
  }
}
