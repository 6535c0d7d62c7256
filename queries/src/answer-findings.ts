import { groupBy, listSome, type Warning } from "@sheaf/core";
import type { InScope } from "@sheaf/graph";
import type { AnswerFinding, AnswerFindingCode } from "@sheaf/model";
import { hasGroup, type AnswerParts, type Part } from "./answer-parts.ts";
import type { Basis } from "./basis.ts";

const concernsRows = ({ groups }: AnswerFinding, part: Part): boolean =>
  !groups || groups.some((id) => hasGroup(part, id));
const changesArea = (finding: AnswerFinding, { areas }: Basis, part: Part): boolean =>
  areas === "model" || (areas === "groups" && concernsRows(finding, part));
const changesZones = (_: AnswerFinding, { memberships }: Basis, part: Part): boolean =>
  memberships === true && part.hasZones;
const changesSystems = (_: AnswerFinding, { memberships, systems }: Basis, part: Part): boolean =>
  systems === true || (memberships === true && part.hasSystems);

/** For each kind of finding that can change a number: whether an answer has that number. */
const BEARS_ON: Record<AnswerFindingCode, (finding: AnswerFinding, basis: Basis, part: Part) => boolean> = {
  UNIT_ASSUMED: ({ units = [] }, basis, part) => part.hasValues && units.some((unit) => basis.units?.includes(unit)),
  AREA_IMPLAUSIBLE: changesArea,
  AREA_AMBIGUOUS: changesArea,
  ROOMS_OVERLAP: ({ groups = [], namesakes = [] }, { addsRooms, addsNamesakes }, part) =>
    part.hasValues &&
    (addsRooms === "model" ||
      (addsRooms === "groups" && [...groups, ...(addsNamesakes ? namesakes : [])].some((id) => hasGroup(part, id)))),
  OUTDOOR_SUSPECTED: changesArea,
  EXCLUDED_IN_ZONE: (finding, { areas }, part) => areas !== undefined && concernsRows(finding, part),
  SHAPE_UNREAD: changesArea,
  OVERCOUNTED: (finding, { weights, areas }, part) =>
    weights === true && (areas === "model" || concernsRows(finding, part)),
  SHEET_ROW_UNMATCHED: (finding, basis, part) =>
    (finding.rowsOf ?? ["zones"]).some((kind) =>
      (kind === "zones" ? changesZones : changesSystems)(finding, basis, part),
    ),
  SHEET_ZERO_SHARE: (finding, basis, part) =>
    basis.weights === true && part.hasZones && (basis.areas === "model" || concernsRows(finding, part)),
  SHEET_COLUMN_IGNORED: changesZones,
};

/** An answer about one group's part of a finding says that part alone. */
function messageFor({ message, groups = [], groupMessages = [] }: AnswerFinding, basis: Basis, part?: Part): string {
  const [concerned, another] = groups.filter((id) => part && hasGroup(part, id));
  const isAboutOne = basis.addsRooms === "groups" && another === undefined;
  return (isAboutOne ? groupMessages.find(([id]) => id === concerned)?.[1] : undefined) ?? message;
}

/** Gives one warning for each kind of finding that bears on an answer, in the words of its first. */
export function answerFindingWarnings(scope: InScope[], parts: AnswerParts, basis: Basis): Warning[] {
  const due = scope.flatMap((model) => {
    const part = parts.of(model);
    const answerFindings = JSON.parse(model.answerFindings ?? "[]") as AnswerFinding[];
    return answerFindings
      .filter((finding) => part && BEARS_ON[finding.code](finding, basis, part))
      .map((finding) => ({
        ...finding,
        message: messageFor(finding, basis, part),
        name: `${model.portfolio}/${model.model}`,
      }));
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
