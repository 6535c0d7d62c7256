import { plural } from "@sheaf/core";
import type { Question, RowOf } from "./src/question.ts";
import { restsOn } from "./src/rests-on.ts";

/** The Cypher gives the figures, with the codes of the findings. */
type Figures = Omit<RowOf<"readiness">, "advice" | "trust"> & {
  codes: string[];
  isMostlyPlant: boolean;
  hasTwin: boolean | null;
};

const TRUSTS = ["low", "medium", "high"];
/** Below this, a percentage of uses, systems or rooms calls for advice. It is where `efficiency` becomes unknown. */
const ENOUGH_PERCENT = 80;
/** Less area in doubt than this changes no total by much. */
const SLIGHT_PERCENT = 2;

const lacks = (percent: number | null, enough = ENOUGH_PERCENT): boolean => percent !== null && percent < enough;

/** What to do about each finding that puts area in doubt. */
const CURES = {
  UNIT_ASSUMED: "Its unit of area is a guess: export it with its units.",
  OUTDOOR_SUSPECTED: "Roofs or terraces count as rooms: exclude them in a share sheet.",
  ROOMS_OVERLAP: "Some rooms overlap and count twice: exclude the outer ones in a share sheet.",
  AREA_IMPLAUSIBLE: "Some areas are implausible: see its findings.",
  SHAPE_UNREAD: "Some rooms' shapes cannot be read: export it with base quantities.",
};

const curesOf = (codes: string[]): string[] =>
  Object.entries(CURES).flatMap(([code, cure]) => (codes.includes(code) ? cure : []));

/** Lists what can make a model's areas wrong. */
function faultsOf({ errors, areaKnown, areaInDoubt, codes, hasTwin }: Figures): (string | false)[] {
  return [
    errors > 0 && `Fix its ${plural(errors, "error")}: see its findings.`,
    hasTwin === true &&
      "Another model has most of its rooms, so they count twice: remove one, or make them one building.",
    lacks(areaKnown, 100) && "Some rooms have no area: export it with base quantities.",
    ...((areaInDoubt ?? 0) >= SLIGHT_PERCENT ? curesOf(codes) : []),
  ];
}

function gapsOf(figures: Figures): (string | false)[] {
  const { areaKnown, areaInDoubt, useKnown, inSystem, located, traceable, building, codes, isMostlyPlant } = figures;
  return [
    areaKnown === null &&
      building === null &&
      "It has no rooms: export it with its spaces, or put it into a building that has them.",
    codes.includes("SHEET_ROW_UNMATCHED") && "Some rows of its share sheet no longer apply: correct them.",
    codes.includes("COORDINATES_DIFFER") &&
      "Its coordinates differ from its building's: export the files from one origin.",
    lacks(useKnown) && "Give its rooms a use, in a fact sheet.",
    isMostlyPlant && "Over half of its area is plant: check its rooms' names.",
    areaInDoubt !== null &&
      areaInDoubt > 0 &&
      areaInDoubt < SLIGHT_PERCENT &&
      "A little of its area is in doubt: see its findings.",
    lacks(inSystem) && "Put its terminals and devices into systems, in the model or a share sheet.",
    lacks(located) &&
      (areaKnown !== null || building !== null) &&
      "Many terminals and devices are in no room: check that it has all rooms.",
    lacks(traceable) && "Connect its ports and state their directions, so that valves and breakers can be traced.",
  ];
}

function judge(figures: Figures): RowOf<"readiness"> {
  const faults = faultsOf(figures).filter(Boolean);
  const gaps = gapsOf(figures).filter(Boolean);
  const { portfolio, model, areaKnown, areaInDoubt, useKnown, inSystem, located, traceable, errors, building } =
    figures;
  const percentages = { areaKnown, areaInDoubt, useKnown, inSystem, located, traceable };
  const trust = faults.length > 0 ? "low" : gaps.length > 0 ? "medium" : "high";
  return { portfolio, model, trust, ...percentages, errors, advice: [...faults, ...gaps].join(" ") || null, building };
}

export default {
  checks: () => [restsOn()],
  async *rows(run, cypher) {
    const rows: RowOf<"readiness">[] = [];
    for await (const figures of run(cypher)) rows.push(judge(figures as Figures));
    yield* rows.sort((a, b) => TRUSTS.indexOf(a.trust) - TRUSTS.indexOf(b.trust));
  },
} satisfies Question<"readiness">;
