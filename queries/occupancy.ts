import { today } from "@sheaf/core";
import { leasesOrOwn, occupancyOn } from "@sheaf/leasing";
import { AREAS_OF_GROUPS, WEIGHTS } from "./src/basis.ts";
import type { Question, RowOf } from "./src/question.ts";
import { restsOn } from "./src/rests-on.ts";
import { goneUnits, readLeases } from "./src/with-leases.ts";

export default {
  checks: (asked) => [restsOn(WEIGHTS, AREAS_OF_GROUPS), goneUnits(asked)],
  async *rows(run, cypher, { parameters }) {
    const on = parameters.on ?? today();
    const leasesOf = await readLeases(run);
    for await (const row of run(cypher)) {
      const { portfolio, model, group, area, ...rest } = row as RowOf<"occupancy">;
      const leases = leasesOrOwn(leasesOf({ portfolio, model }, rest.groupStepId), group || `#${rest.groupStepId}`);
      yield Object.assign({ portfolio, model, group, area }, occupancyOn(leases, on), rest, { on });
    }
  },
} satisfies Question<"occupancy">;
