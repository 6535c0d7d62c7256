import { listSome, modelId, type ModelKey, type Row, type Warning } from "@sheaf/core";
import type { Arguments, InScope } from "@sheaf/graph";
import type { Query } from "@sheaf/graph/catalogue";
import { SCHEMES_MIXED, StatementCheck } from "@sheaf/leasing";
import { failedUploadWarnings } from "./failed-uploads.ts";

/** Sees a result's rows go by, and then says what a user must know before acting on it. It may refuse by throwing. */
export interface AnswerCheck {
  see(row: Row): void;
  /** `scope` is the models that were asked, and `earlier` the warnings so far. */
  warnings(answer: { scope: InScope[]; earlier: Warning[] }): Warning[];
}

type NewCheck = (parameters: Arguments) => AnswerCheck;

const nameOf = ({ portfolio, model }: ModelKey): string => `${portfolio}/${model}`;

/** A check of the models that a result rests on: those that its rows name, or where they name none, all that were asked. */
function ofModelsInResult(check: (models: InScope[]) => Warning[]): NewCheck {
  return () => {
    const named = new Set<string>();
    return {
      see(row) {
        if (row.model !== undefined) named.add(modelId(row as ModelKey));
      },
      warnings: ({ scope }) => check(scope.filter((model) => named.size === 0 || named.has(modelId(model)))),
    };
  };
}

const modelErrors = ofModelsInResult((models) => {
  const faulty = models.filter(({ errors }) => errors > 0).map((model) => `${nameOf(model)} (${model.errors})`);
  if (faulty.length === 0) return [];
  const message = `This answer rests on ${faulty.length === 1 ? "a model" : "models"} with errors: ${listSome(faulty, 5)}. See \`sheaf query findings\`.`;
  return [{ code: "MODEL_HAS_ERRORS", message }];
});

/** A model that gives no row might have given one from the upload that failed, so every model that was asked counts. */
const failedUploads: NewCheck = () => ({ see: () => undefined, warnings: ({ scope }) => failedUploadWarnings(scope) });

function repeatedMembers(): AnswerCheck {
  let hasRepeats = false;
  const message = "Some members are in several groups of one name, and count once for each. See the column `repeated`.";
  return {
    see: (row) => void (hasRepeats ||= Number(row.repeated) > 0),
    warnings: () => (hasRepeats ? [{ code: "MEMBERS_REPEATED", message }] : []),
  };
}

function sameBuilding(): AnswerCheck {
  return {
    see: () => undefined,
    warnings({ scope }) {
      const twins = scope.filter(({ hasTwin }) => hasTwin).map(nameOf);
      if (scope.length < 2 || twins.length === 0) return [];
      const message = `A building may count twice: when imported, ${listSome(twins, 5)} shared most rooms with another model. See the finding SAME_BUILDING.`;
      return [{ code: "SAME_BUILDING", message }];
    },
  };
}

const mixedSchemes: NewCheck = ({ within }) => ({
  see: () => undefined,
  warnings: () => (within === null ? [SCHEMES_MIXED] : []),
});

const statement: NewCheck = ({ cost }) => new StatementCheck(cost !== null);

const USUAL_CHECKS = [modelErrors, failedUploads];

/** The queries that have other checks than the usual. */
const CHECKS: Record<string, NewCheck[]> = {
  allocation: [...USUAL_CHECKS, mixedSchemes],
  findings: [failedUploads],
  "portfolio-rollup": [...USUAL_CHECKS, repeatedMembers, sameBuilding],
  "tenant-statement": [...USUAL_CHECKS, statement],
};

export function checksFor({ name }: Query, parameters: Arguments): AnswerCheck[] {
  return (CHECKS[name] ?? USUAL_CHECKS).map((newCheck) => newCheck(parameters));
}
