import { foldName, listSome, plural } from "@sheaf/core";
import type { AnswerCheck, Question, RowOf } from "./src/question.ts";
import { restsOn } from "./src/rests-on.ts";
import { MAX_NAMED, objectName } from "./src/warning-text.ts";

/** A combination without members has no row, which would pass for one that holds no case. */
function unknownCombinations(groups: RowOf<"groups">[], asked: string | null): AnswerCheck<unknown> {
  const isAsked = ({ group, groupId }: RowOf<"groups">): boolean =>
    asked === null || groupId === asked || foldName(group ?? "") === foldName(asked);
  return {
    warnings() {
      const names = groups
        .filter((row) => row.predefinedType === "LOAD_COMBINATION" && row.members === 0 && isAsked(row))
        .map(({ group, groupClass, groupStepId }) => objectName(group, groupClass ?? "", groupStepId));
      const message = `The file does not say what is in ${plural(names.length, "combination")}: ${listSome(names, MAX_NAMED)}. Some exporters keep the factors in a property set instead.`;
      return names.length > 0 ? [{ code: "COMBINATION_UNKNOWN", message }] : [];
    },
  };
}

export default {
  checks: ({ alsoAsk, parameters }) => [
    restsOn(),
    unknownCombinations(alsoAsk("groups", { groupClass: "IfcStructuralLoadGroup" }), parameters.group),
  ],
} satisfies Question<"load-combinations">;
