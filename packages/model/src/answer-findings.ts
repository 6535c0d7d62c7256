import { countFindings, groupBy, type FindingCode } from "@sheaf/core";
import type { FindingLog } from "./finding-log.ts";
import { isA, type IfcObject, type Model } from "./model.ts";
import type { Membership } from "./weights.ts";

/** A finding that affects more groups than this is taken to affect the whole model. */
const MAX_GROUPS = 1_000;

/** The findings that can change a number. Each becomes a warning on the answers that contain such a number. */
export const ANSWER_FINDING_CODES = [
  "UNIT_ASSUMED",
  "AREA_IMPLAUSIBLE",
  "AREA_AMBIGUOUS",
  "OUTDOOR_SUSPECTED",
  "EXCLUDED_IN_ZONE",
  "SHAPE_UNREAD",
  "OVERCOUNTED",
  "SHEET_ROW_UNMATCHED",
  "SHEET_ZERO_SHARE",
  "SHEET_COLUMN_IGNORED",
] as const satisfies FindingCode[];

/** ROOMS_OVERLAP concerns a total only if that has both rooms, so `OverlapScope` collects it. */
export type AnswerFindingCode = (typeof ANSWER_FINDING_CODES)[number] | "ROOMS_OVERLAP";

/** A revision's findings of one such code, and the numbers that they can change. */
export interface AnswerFinding {
  code: AnswerFindingCode;
  /** The message of the first of these findings. */
  message: string;
  count: number;
  /** The GlobalIds of the groups whose totals can change. It is absent if any group's total can. */
  groups?: string[];
  /** The GlobalIds of further groups, whose totals can change where those of one name are added up. */
  namesakes?: string[];
  /** What to say instead of `message` with an answer about one of these groups, by GlobalId. */
  groupMessages?: [string, string][];
  /** The SI units of the values that can change, if the findings are about units. */
  units?: string[];
  /** The kinds of group that the bad rows of a share sheet name. They are zones unless this is given. */
  rowsOf?: ("zones" | "systems")[];
}

/** Collects the groups that each kind of finding affects, while the groups are weighed one by one. */
export class AnswerFindingCollector {
  private readonly groups = new Map<AnswerFindingCode, Set<string>>(
    ANSWER_FINDING_CODES.map((code) => [code, new Set()]),
  );

  constructor(private readonly findings: FindingLog) {}

  see({ stepId, globalId = "" }: IfcObject, memberships: Membership[]): void {
    for (const [code, groups] of this.groups) {
      const { objects } = this.findings.scopeOf(code);
      if (objects.size === 0) continue;
      if (objects.has(stepId) || memberships.some(({ member, covered }) => !covered && objects.has(member)))
        groups.add(globalId);
    }
  }

  list(model: Model): AnswerFinding[] {
    const byCode = groupBy(this.findings.list(), ({ code }) => code);
    return [...this.groups].flatMap(([code, groups]): AnswerFinding[] => {
      const found = byCode.get(code) ?? [];
      if (!found[0]) return [];
      const { objects, units } = this.findings.scopeOf(code);
      // A spatial zone that no group counts is in no total.
      const isInNoTotal =
        groups.size === 0 && [...objects].every((stepId) => isA(model.objects.get(stepId), "IfcSpatialZone"));
      if (objects.size > 0 && isInNoTotal) return [];
      return [
        {
          code,
          message: found[0].message,
          count: countFindings(found).total,
          groups: objects.size > 0 && groups.size <= MAX_GROUPS ? [...groups] : undefined,
          units: units.size > 0 ? [...units] : undefined,
        },
      ];
    });
  }
}
