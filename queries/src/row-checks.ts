// The checks that several questions share, and that go by their rows.
import { listSome, modelId, type Warning } from "@sheaf/core";
import type { InScope } from "@sheaf/graph";
import type { AnswerCheck, Asked } from "./question.ts";
import { MAX_NAMED, modelName } from "./warning-text.ts";

/** Gives a warning if any row passes a test. */
export function warnIfAnyRow<Seen>(test: (row: Seen) => boolean, warning: Warning): AnswerCheck<Seen> {
  let isDue = false;
  return {
    see(row) {
      isDue ||= test(row);
    },
    warnings: () => (isDue ? [warning] : []),
  };
}

/** Says so where one total adds up two models that are the same building. */
export function sameBuilding(): AnswerCheck<{ portfolio: string; modelNames: string[] }> {
  const totals = new Map<string, { portfolio: string; modelNames: Set<string> }>();
  return {
    see({ portfolio, modelNames }) {
      if (modelNames.length > 1)
        totals.set(JSON.stringify([portfolio, modelNames]), { portfolio, modelNames: new Set(modelNames) });
    },
    warnings({ scope }) {
      const buildings = new Map(scope.map((model) => [modelId(model), model.building]));
      function isAddedToTwin({ portfolio, model, twins, building }: InScope): boolean {
        // Within one building, repeated rooms count once.
        const apart = twins?.filter(
          (twin) => building === null || buildings.get(modelId({ portfolio, model: twin })) !== building,
        );
        return [...totals.values()]
          .filter((total) => total.portfolio === portfolio && total.modelNames.has(model))
          .some(({ modelNames }) => apart?.some((twin) => modelNames.has(twin)) ?? true);
      }
      const names = scope.filter((model) => model.hasTwin && isAddedToTwin(model)).map(modelName);
      if (names.length === 0) return [];
      const message = `A building may count twice: when imported, ${listSome(names, MAX_NAMED)} shared most rooms with another model. See the finding SAME_BUILDING.`;
      return [{ code: "SAME_BUILDING", message }];
    },
  };
}

/** The original of a repeated room has its area, but need not have its other values or be in its zones. */
export function repeatsLeftOut({
  parameters: { measure, group },
}: Asked<{ measure: string | null; group: string | null }>): AnswerCheck<{ repeats: number; counted: number }> {
  const isOtherMeasure = measure !== null && measure !== "area" && measure !== "count";
  return warnIfAnyRow(({ repeats, counted }) => repeats > 0 && (isOtherMeasure || group !== null || counted === 0), {
    code: "ROOMS_REPEATED",
    message:
      "Rooms that repeat those of another model of their building are left out, with their own values and zones. See the column `repeats`, and give --model to count one model's.",
  });
}

/** Says so where a total counts two elements that have one GlobalId and lie apart. */
export function elementsApart(): AnswerCheck<{ apart: number }> {
  return warnIfAnyRow(({ apart }) => apart > 0, {
    code: "ELEMENTS_APART",
    message:
      "Some elements have the GlobalId and class of one in another model of their building, and lie elsewhere. Both count. See `sheaf query findings --code ELEMENTS_APART`.",
  });
}

export function membersElsewhere(): AnswerCheck<{ hasMembersElsewhere: boolean }> {
  return warnIfAnyRow(({ hasMembersElsewhere }) => hasMembersElsewhere, {
    code: "MEMBERS_ELSEWHERE",
    message:
      "Another model of the building adds members to a group within one of these, and lacks the outer group, whose total leaves them out. See the column `hasMembersElsewhere`, and ask for the inner group.",
  });
}

/**
 * A key that no object has gives one row without a value, which would pass for an answer. Where the rows `areSome` of the
 * objects only, others may have the key.
 */
export function unknownKey(
  { parameters: { by, where }, nearestKeys }: Asked<{ by: string | null; where?: unknown }>,
  { areSome = false } = {},
): AnswerCheck<{ value: unknown }> {
  let hasValue = false;
  return {
    see({ value }) {
      hasValue ||= value !== null;
    },
    warnings({ scope }) {
      // Every room may lack a use, and USE_GUESSED says so.
      const mayExist = (nearestKeys === undefined && (areSome || Boolean(where))) || by === "use" || by === "useGroup";
      if (by === null || hasValue || mayExist || scope.length === 0) return [];
      const message = `None of these objects has the key "${by}".${nearestKeys ?? ""} \`sheaf query keys\` lists the keys and their values.`;
      return [{ code: "UNKNOWN_KEY", message }];
    },
  };
}

/** Says so where a limit has cut the rows short. */
export function rowsCut(): AnswerCheck<{ matches: number }> {
  let rows = 0;
  let matches = 0;
  return {
    see(row) {
      rows++;
      matches = row.matches;
    },
    warnings: () =>
      rows < matches ? [{ code: "ROWS_CUT", message: `These are the first ${rows} of ${matches} rows.` }] : [],
  };
}
