/** One storey's spaces as outlines, in metres, with x to the east and y to the north. */
export interface FloorPlan {
  /** The storey's step id. It is null for the plan of the spaces that are on no storey. */
  stepId: number | null;
  name: string | null;
  elevation: number | null;
  spaces: { stepId: number; footprint: number | null; rings: [number, number][][] }[];
}
