import { plural } from "@sheaf/core";
import type { Question, RowOf } from "./src/question.ts";
import { restsOn } from "./src/rests-on.ts";

/** The Cypher gives the figures, with the codes of some findings. */
type Figures = Omit<RowOf<"readiness">, "advice" | "trust"> & { codes: string[] };

const TRUSTS = ["low", "medium", "high"];
/** Below this, a percentage of uses, systems or rooms calls for advice. It is where `efficiency` becomes unknown. */
const ENOUGH_PERCENT = 80;
/** Less area in doubt than this changes no total by much. */
const SLIGHT_PERCENT = 2;

const lacks = (percent: number | null, enough = ENOUGH_PERCENT): boolean => percent !== null && percent < enough;

/** Lists what can make a model's areas wrong. */
function faultsOf({ errors, areaKnown, areaInDoubt, codes }: Figures): (string | false)[] {
  return [
    errors > 0 && `Fix its ${plural(errors, "error")}: see its findings.`,
    codes.includes("SAME_BUILDING") && "Another model has most of its rooms: remove one, or make them one building.",
    lacks(areaKnown, 100) && "Some rooms have no area: export it with base quantities.",
    (areaInDoubt ?? 0) >= SLIGHT_PERCENT &&
      "Part of its area is in doubt: see its findings, and exclude what is no room.",
  ];
}

function gapsOf({
  areaKnown,
  areaInDoubt,
  useKnown,
  inSystem,
  located,
  traceable,
  building,
  codes,
}: Figures): (string | false)[] {
  return [
    areaKnown === null &&
      building === null &&
      "It has no rooms: export it with its spaces, or put it into a building that has them.",
    codes.includes("SHEET_ROW_UNMATCHED") && "Some rows of its share sheet no longer apply: correct them.",
    codes.includes("COORDINATES_DIFFER") &&
      "Its coordinates differ from its building's: export the files from one origin.",
    lacks(useKnown) && "Give its rooms a use, in a fact sheet.",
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
  const { codes: _, building, ...rest } = figures;
  const trust = faults.length > 0 ? "low" : gaps.length > 0 ? "medium" : "high";
  return { ...rest, advice: [...faults, ...gaps].join(" ") || null, building, trust };
}

export default {
  checks: () => [restsOn()],
  async *rows(run, cypher) {
    const rows: RowOf<"readiness">[] = [];
    for await (const figures of run(cypher)) rows.push(judge(figures as Figures));
    yield* rows.sort((a, b) => TRUSTS.indexOf(a.trust) - TRUSTS.indexOf(b.trust));
  },
} satisfies Question<"readiness">;
