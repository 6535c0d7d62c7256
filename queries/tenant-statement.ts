import { expandPieces } from "@sheaf/graph";
import { statementRows, StatementCheck, type RoomsInDoubt, type TenantAreas } from "@sheaf/leasing";
import { AREAS_OF_GROUPS, WEIGHTS } from "./src/basis.ts";
import type { Question } from "./src/question.ts";
import { restsOn } from "./src/rests-on.ts";

export default {
  checks: ({ parameters: { cost } }) => [restsOn(WEIGHTS, AREAS_OF_GROUPS), new StatementCheck(cost !== null)],
  async *rows(run, cypher) {
    const tenants: TenantAreas[] = [];
    const wholes: RoomsInDoubt[] = [];
    for await (const row of run(cypher)) tenants.push(row as TenantAreas);
    for await (const row of run(expandPieces("@rooms-in-doubt"))) wholes.push(row as RoomsInDoubt);
    yield* statementRows(tenants, wholes);
  },
} satisfies Question<"tenant-statement">;
