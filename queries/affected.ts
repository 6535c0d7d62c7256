import { MEMBERSHIPS, ROOMS, SYSTEMS } from "./src/basis.ts";
import { deviceWarnings, whyNothingAffected, type Trace } from "./src/cannot-trace.ts";
import type { AnswerCheck, Question, RowOf } from "./src/question.ts";
import { restsOn } from "./src/rests-on.ts";
import { roomWarnings } from "./src/room-warnings.ts";

function checkTerminals(traces: Trace[]): AnswerCheck<RowOf<"affected">> {
  const inDoubt: RowOf<"affected">[] = [];
  return {
    see(row) {
      if (row.spaceStepId === null || row.orSpaces.length > 0) inDoubt.push(row);
    },
    whyEmpty: () => whyNothingAffected(traces),
    warnings: () => [...deviceWarnings(traces), ...roomWarnings(inDoubt)],
  };
}

export default {
  checks: ({ alsoAsk }) => [checkTerminals(alsoAsk("traceability")), restsOn(SYSTEMS, ROOMS, MEMBERSHIPS)],
} satisfies Question<"affected">;
