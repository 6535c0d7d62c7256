const GROUP_OF_USE = {
  office: "usable",
  meeting: "usable",
  teaching: "usable",
  laboratory: "usable",
  workshop: "usable",
  retail: "usable",
  catering: "usable",
  living: "usable",
  care: "usable",
  leisure: "usable",
  storage: "usable",
  sanitary: "usable",
  parking: "usable",
  circulation: "circulation",
  plant: "plant",
  outdoor: "outdoor",
} as const;

export type Use = keyof typeof GROUP_OF_USE;
export type UseGroup = (typeof GROUP_OF_USE)[Use];

export const USES = Object.keys(GROUP_OF_USE) as readonly Use[];
export const USE_GROUPS: readonly UseGroup[] = ["usable", "circulation", "plant", "outdoor"];

export function useGroupOf(use: Use): UseGroup {
  return GROUP_OF_USE[use];
}
