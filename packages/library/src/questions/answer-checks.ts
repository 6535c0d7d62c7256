import { listSome, modelId, type ModelKey, type Warning } from "@sheaf/core";
import type { InScope, Query } from "@sheaf/graph";
import { SCHEMES_MIXED, StatementCheck } from "@sheaf/leasing";
import type { AnswerCheck, Asked, NewCheck } from "./answer-check.ts";
import { AnswerParts } from "./answer-parts.ts";
import { answerFindingWarnings, type Numbers } from "./answer-findings.ts";
import {
  coordinateMismatchWarnings,
  checkAffected,
  checkAffectedZones,
  checkDependsOn,
  checkIsolate,
  checkServes,
} from "./network-checks.ts";
import { failedUploadWarnings, olderReaderWarnings } from "../models/stale-models.ts";

const nameOf = ({ portfolio, model }: ModelKey): string => `${portfolio}/${model}`;

function errorWarnings(models: InScope[]): Warning[] {
  const faulty = models.filter(({ errors }) => errors > 0).map((model) => `${nameOf(model)} (${model.errors})`);
  if (faulty.length === 0) return [];
  const message = `This answer rests on ${faulty.length === 1 ? "a model" : "models"} with errors: ${listSome(faulty, 5)}. See \`sheaf query findings\`.`;
  return [{ code: "MODEL_HAS_ERRORS", message }];
}

/** Says what is amiss with the models that have a part in an answer, and with its kinds of number. */
function ofModels(numbersOf: (asked: Asked) => Numbers): NewCheck {
  return (asked) => {
    const parts = new AnswerParts();
    return {
      see: (row) => parts.see(row),
      warnings({ scope }) {
        const numbers = numbersOf(asked);
        const models = numbers.rooms ? parts.withBuildings(scope) : parts.among(scope);
        return [
          ...(numbers.rooms ? coordinateMismatchWarnings(models) : []),
          ...errorWarnings(models),
          ...failedUploadWarnings(models),
          ...olderReaderWarnings(models),
          ...answerFindingWarnings(scope, parts, numbers),
        ];
      },
    };
  };
}

/** A model without findings might have some from the upload that failed, or from a newer reader. */
const staleModels: NewCheck = () => ({
  see: () => undefined,
  warnings: ({ scope }) => {
    const asked = scope.filter(({ isAsked }) => isAsked);
    return [...failedUploadWarnings(asked), ...olderReaderWarnings(asked)];
  },
});

function repeatedMembers(): AnswerCheck {
  let hasRepeats = false;
  const message = "Some members are in several groups of one name, and count once for each. See the column `repeated`.";
  return {
    see: (row) => void (hasRepeats ||= Number(row.repeated) > 0),
    warnings: () => (hasRepeats ? [{ code: "MEMBERS_REPEATED", message }] : []),
  };
}

/** Says so where one total adds up two models that are the same building. */
function sameBuilding(): AnswerCheck {
  const together = new Map<string, { portfolio: string; models: string[] }>();
  return {
    see(row) {
      const total = { portfolio: row.portfolio as string, models: row.modelNames as string[] };
      if (total.models.length > 1) together.set(JSON.stringify(total), total);
    },
    warnings({ scope }) {
      const buildings = new Map(scope.map((one) => [modelId(one), one.building]));
      const meetsTwin = ({ portfolio, model, twins, building }: InScope): boolean =>
        [...together.values()].some(
          (total) =>
            total.portfolio === portfolio &&
            total.models.includes(model) &&
            (twins?.some(
              (twin) =>
                total.models.includes(twin) &&
                (building === null || buildings.get(modelId({ portfolio, model: twin })) !== building),
            ) ??
              true),
        );
      const names = scope.filter((model) => model.hasTwin && meetsTwin(model)).map(nameOf);
      if (names.length === 0) return [];
      const message = `A building may count twice: when imported, ${listSome(names, 5)} shared most rooms with another model. See the finding SAME_BUILDING.`;
      return [{ code: "SAME_BUILDING", message }];
    },
  };
}

/** The original of a repeated room has its area, but need not have its other values or be in its zones. */
const repeatsLeftOut: NewCheck = ({ parameters: { measure, group } }) => {
  let isLost = false;
  const isOwnMeasure = measure !== null && measure !== "area" && measure !== "count";
  const message =
    "Rooms that repeat those of another model of their building are left out, with their own values and zones. See the column `repeats`, and give --model to count one model's.";
  return {
    see: ({ repeats, counted }) =>
      void (isLost ||= Number(repeats) > 0 && (isOwnMeasure || group !== null || counted === 0)),
    warnings: () => (isLost ? [{ code: "ROOMS_REPEATED", message }] : []),
  };
};

const mixedSchemes: NewCheck = ({ parameters: { within } }) => ({
  see: () => undefined,
  warnings: () => (within === null ? [SCHEMES_MIXED] : []),
});

const statement: NewCheck = ({ parameters: { cost } }) => new StatementCheck(cost !== null);

/** A key that no object has gives one row without a value, which would pass for an answer. */
const unknownKey: NewCheck = ({ parameters: { by, value, limit }, nearestKeys }) => {
  let hasValue = false;
  return {
    see: (row) => void (hasValue ||= row.value !== null),
    warnings({ scope }) {
      // Where only some objects were asked for, others may have the key.
      const mayExist = nearestKeys === undefined && (value ?? limit ?? null) !== null;
      if (by === null || hasValue || mayExist || scope.length === 0) return [];
      const message = `None of these objects has the key "${by}".${nearestKeys ?? ""} \`sheaf query keys\` lists the keys and their values.`;
      return [{ code: "UNKNOWN_KEY", message }];
    },
  };
};

function coefficientsLeftOut(): AnswerCheck {
  let differs = false;
  const message =
    "Some load groups have a Coefficient, which `total` leaves out. The column `effectiveTotal` has it applied, and is the factored load where the file states its factors so.";
  return {
    see: ({ total, effectiveTotal }) => void (differs ||= effectiveTotal !== null && effectiveTotal !== total),
    warnings: () => (differs ? [{ code: "COEFFICIENTS_LEFT_OUT", message }] : []),
  };
}

function rowsCut(): AnswerCheck {
  let rows = 0;
  let matches = 0;
  return {
    see(row) {
      rows++;
      matches = row.matches as number;
    },
    warnings: () =>
      rows < matches ? [{ code: "ROWS_CUT", message: `These are the first ${rows} of ${matches} rows.` }] : [],
  };
}

const MEMBERSHIPS: Numbers = { memberships: true };
const WEIGHTS: Numbers = { ...MEMBERSHIPS, weights: true };
const AREAS_OF_GROUPS: Numbers = { areas: "groups", units: ["m²"] };
const AREAS_OF_MODEL: Numbers = { areas: "model", units: ["m²"] };

const ROOMS: Numbers = { rooms: true };

const having = (...kinds: Numbers[]): NewCheck => ofModels(() => Object.assign({}, ...kinds) as Numbers);

/** A rollup has areas unless it names another measure. */
const rollup = ofModels(({ parameters: { measure }, units }) => ({
  ...WEIGHTS,
  ...((measure ?? "area") === "area" ? AREAS_OF_GROUPS : { units }),
}));

const breakdown = ofModels(({ parameters: { measure, group }, units }) => ({
  // A sheet's exclusions bear on it even without a group.
  ...(group === null ? MEMBERSHIPS : WEIGHTS),
  ...((measure ?? "area") !== "area" ? { units } : group === null ? AREAS_OF_MODEL : AREAS_OF_GROUPS),
}));

/** Each query's checks. One that is not listed has no number that a finding can change. */
const CHECKS: Record<string, NewCheck[]> = {
  affected: [checkAffected, having(ROOMS, MEMBERSHIPS)],
  "affected-zones": [checkAffectedZones, having(ROOMS, WEIGHTS, AREAS_OF_GROUPS)],
  allocation: [having(WEIGHTS, AREAS_OF_MODEL), mixedSchemes],
  breakdown: [breakdown, unknownKey],
  "depends-on": [checkDependsOn, having(ROOMS, MEMBERSHIPS)],
  findings: [staleModels],
  groups: [having(MEMBERSHIPS)],
  "groups-of": [having(WEIGHTS)],
  isolate: [checkIsolate, having(ROOMS)],
  members: [having(WEIGHTS, AREAS_OF_GROUPS)],
  "multi-membership": [having(MEMBERSHIPS)],
  objects: [having({ units: ["m²"] }), unknownKey, rowsCut],
  overlap: [having(MEMBERSHIPS, AREAS_OF_GROUPS)],
  portfolio: [having(MEMBERSHIPS, AREAS_OF_MODEL)],
  "portfolio-breakdown": [breakdown, unknownKey, sameBuilding, repeatsLeftOut],
  "portfolio-rollup": [rollup, repeatedMembers, sameBuilding, repeatsLeftOut],
  "rental-shares": [
    ofModels(({ parameters }) => ({ ...WEIGHTS, ...(parameters.within === null ? AREAS_OF_MODEL : AREAS_OF_GROUPS) })),
  ],
  rollup: [rollup, coefficientsLeftOut],
  search: [having(), rowsCut],
  serves: [checkServes, having(ROOMS)],
  "tenant-statement": [having(WEIGHTS, AREAS_OF_GROUPS), statement],
  unassigned: [having(MEMBERSHIPS, { units: ["m²"] })],
};

export function checksFor({ name }: Query, asked: Asked): AnswerCheck[] {
  return (CHECKS[name] ?? [having()]).map((newCheck) => newCheck(asked));
}
