import type { BuildingModel, Layout, Position } from "@sheaf/model";
import { parseJson } from "../stored-json.ts";

/** A model of a building, with its layout and positions gzipped, as the file store has them. */
export interface StoredModel extends Omit<BuildingModel, "layout"> {
  layout: Uint8Array;
  /** The positions that the layout lacks, of elements whose GlobalIds are in other models too. */
  positions?: Uint8Array;
}

async function parseModel(model: StoredModel): Promise<BuildingModel> {
  const layout = await parseJson<Layout>(model.layout);
  const positions = new Map(model.positions && (await parseJson<[number, Position][]>(model.positions)));
  for (const { stepId, position } of layout.elements) if (position) positions.set(stepId, position);
  for (const object of layout.objects) object.position = positions.get(object.stepId);
  return { ...model, layout };
}

export const parseModels = (models: StoredModel[]): Promise<BuildingModel[]> => Promise.all(models.map(parseModel));
