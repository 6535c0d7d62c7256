import { listSome, modelId, type ModelKey, type Row, type Warning } from "@sheaf/core";
import type { Arguments, InScope } from "@sheaf/graph";
import type { Query } from "@sheaf/graph/catalogue";
import { SCHEMES_MIXED, StatementCheck } from "@sheaf/leasing";

/** Sees a result's rows go by, and then says what a user must know before acting on it. It may refuse by throwing. */
export interface AnswerCheck {
  see(row: Row): void;
  /** `scope` is the models that were asked, and `earlier` the warnings so far. */
  warnings(answer: { scope: InScope[]; earlier: Warning[] }): Warning[];
}

type NewCheck = (parameters: Arguments) => AnswerCheck;

const nameOf = ({ portfolio, model }: ModelKey): string => `${portfolio}/${model}`;

function modelErrors(): AnswerCheck {
  const named = new Set<string>();
  return {
    see(row) {
      if (row.model !== undefined) named.add(modelId(row as ModelKey));
    },
    warnings({ scope }) {
      // A result that names no model, an empty one too, rests on all that were asked.
      const faulty = scope.filter((model) => model.errors > 0 && (named.size === 0 || named.has(modelId(model))));
      if (faulty.length === 0) return [];
      const names = listSome(
        faulty.map((model) => `${nameOf(model)} (${model.errors})`),
        5,
      );
      const message = `This answer rests on ${faulty.length === 1 ? "a model" : "models"} with errors: ${names}. See \`sheaf query findings\`.`;
      return [{ code: "MODEL_HAS_ERRORS", message }];
    },
  };
}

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

const USUAL_CHECKS = [modelErrors];

/** The queries that have other checks than the usual. */
const CHECKS: Record<string, NewCheck[]> = {
  allocation: [...USUAL_CHECKS, mixedSchemes],
  findings: [],
  "portfolio-rollup": [...USUAL_CHECKS, repeatedMembers, sameBuilding],
  "tenant-statement": [...USUAL_CHECKS, statement],
};

export function checksFor({ name }: Query, parameters: Arguments): AnswerCheck[] {
  return (CHECKS[name] ?? USUAL_CHECKS).map((newCheck) => newCheck(parameters));
}
