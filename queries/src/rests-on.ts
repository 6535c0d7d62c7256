import { listSome, type Warning } from "@sheaf/core";
import { failedUploadWarnings, olderReaderWarnings, type InScope } from "@sheaf/graph";
import { answerFindingWarnings } from "./answer-findings.ts";
import { AnswerParts } from "./answer-parts.ts";
import type { Basis } from "./basis.ts";
import type { AnswerCheck } from "./question.ts";
import { MAX_NAMED, modelName } from "./warning-text.ts";

function errorWarnings(models: InScope[]): Warning[] {
  const faulty = models.filter(({ errors }) => errors > 0).map((model) => `${modelName(model)} (${model.errors})`);
  if (faulty.length === 0) return [];
  const message = `This answer rests on ${faulty.length === 1 ? "a model" : "models"} with errors: ${listSome(faulty, MAX_NAMED)}. See \`sheaf query findings\`.`;
  return [{ code: "MODEL_HAS_ERRORS", message }];
}

/** Says which of these models' elements may be in the wrong rooms. */
function coordinateMismatchWarnings(models: InScope[]): Warning[] {
  return models
    .filter(({ coordinateMismatch }) => coordinateMismatch)
    .slice(0, MAX_NAMED)
    .map((model) => ({ code: "COORDINATES_DIFFER", message: `${modelName(model)}: ${model.coordinateMismatch}` }));
}

/** Says what is wrong with the models that have a part in an answer, as far as it bears on what the answer rests on. */
export function restsOn(...bases: Basis[]): AnswerCheck {
  const basis = Object.assign({}, ...bases) as Basis;
  const parts = new AnswerParts();
  return {
    see: (row) => parts.see(row),
    warnings({ scope }) {
      const models = basis.rooms ? parts.withBuildings(scope) : parts.among(scope);
      return [
        ...(basis.rooms ? coordinateMismatchWarnings(models) : []),
        ...errorWarnings(models),
        ...failedUploadWarnings(models),
        ...olderReaderWarnings(models),
        ...answerFindingWarnings(scope, parts, basis),
      ];
    },
  };
}
