import { groupBy, listSome, type Warning } from "@sheaf/core";
import type { InScope } from "@sheaf/graph";
import type { AnswerFinding, AnswerFindingCode } from "@sheaf/model";
import type { AnswerParts, Part } from "./answer-parts.ts";

/** The kinds of number that an answer has. */
export interface Numbers {
  /** Floor areas: of the groups in its rows alone, or of any of the model's spaces. */
  areas?: "groups" | "model";
  /** The SI units of its values. */
  units?: string[];
  /** Whether it rests on the spaces' weights in zones. */
  weights?: boolean;
  /** Whether it rests on who is in which zone. */
  memberships?: boolean;
  /** Whether it rests on the rooms that elements are located in, which any model of their building may have. */
  rooms?: boolean;
}

const concernsRows = ({ groups }: AnswerFinding, part: Part): boolean =>
  !groups || groups.some((id) => part.groups.has(id));
const changesArea = (finding: AnswerFinding, { areas }: Numbers, part: Part): boolean =>
  areas === "model" || (areas === "groups" && concernsRows(finding, part));
const changesZones = (_: AnswerFinding, { memberships }: Numbers, part: Part): boolean =>
  memberships === true && part.hasZones;

/** For each kind of finding that can change a number: whether an answer has that number. */
const BEARS_ON: Record<AnswerFindingCode, (finding: AnswerFinding, numbers: Numbers, part: Part) => boolean> = {
  UNIT_ASSUMED: ({ units = [] }, numbers, part) =>
    part.hasValues && units.some((unit) => numbers.units?.includes(unit)),
  AREA_IMPLAUSIBLE: changesArea,
  AREA_AMBIGUOUS: changesArea,
  OUTDOOR_SUSPECTED: changesArea,
  EXCLUDED_IN_ZONE: (finding, { areas }, part) => areas !== undefined && concernsRows(finding, part),
  SHAPE_UNREAD: changesArea,
  OVERCOUNTED: (finding, { weights, areas }, part) =>
    weights === true && (areas === "model" || concernsRows(finding, part)),
  SHEET_ROW_UNMATCHED: changesZones,
  SHEET_ZERO_SHARE: (finding, numbers, part) =>
    numbers.weights === true && part.hasZones && (numbers.areas === "model" || concernsRows(finding, part)),
  SHEET_COLUMN_IGNORED: changesZones,
};

/** One warning for each kind of finding that bears on an answer, in the words of its first. */
export function answerFindingWarnings(scope: InScope[], parts: AnswerParts, numbers: Numbers): Warning[] {
  const due = scope.flatMap((model) => {
    const part = parts.of(model);
    const answerFindings = JSON.parse(model.answerFindings ?? "[]") as AnswerFinding[];
    return answerFindings
      .filter((finding) => part && BEARS_ON[finding.code](finding, numbers, part))
      .map((finding) => ({ ...finding, name: `${model.portfolio}/${model.model}` }));
  });
  return [...groupBy(due, ({ code }) => code)].map(([code, [first, ...others]]) => {
    const { name = "", message = "", count = 1 } = first ?? {};
    const more = count > 1 ? ` The model has ${count} such findings.` : "";
    const likewise =
      others.length > 0
        ? ` Likewise in ${listSome(
            others.map((other) => other.name),
            5,
          )}.`
        : "";
    const see = more || likewise ? ` See \`sheaf query findings --code ${code}\`.` : "";
    return { code, message: `${name}: ${message}${more}${likewise}${see}` };
  });
}
