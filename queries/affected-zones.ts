import { listSome, plural, today, type Warning } from "@sheaf/core";
import { leasesOrOwn, occupancyOn } from "@sheaf/leasing";
import { AREAS_OF_GROUPS, ROOMS, WEIGHTS } from "./src/basis.ts";
import { deviceWarnings, whyNothingAffected, type Trace } from "./src/cannot-trace.ts";
import type { AnswerCheck, Question, RowOf } from "./src/question.ts";
import { restsOn } from "./src/rests-on.ts";
import { roomWarnings } from "./src/room-warnings.ts";
import { goneUnits, readLeases } from "./src/with-leases.ts";

const NO_ZONE = "It cuts terminals off, and none of them is known to be in such a zone.";

function unzonedWarnings(affected: RowOf<"affected">[], zonesShown: Set<string>): Warning[] {
  const rooms = affected.filter(
    ({ spaceStepId, zones }) => spaceStepId !== null && !zones.some((zone) => zonesShown.has(zone)),
  );
  const names = [...new Set(rooms.map(({ space, spaceStepId }) => space ?? `#${spaceStepId}`))];
  const message = `${plural(names.length, "room")} in none of these zones ${names.length === 1 ? "is" : "are"} cut off too: ${listSome(names, 10)}.`;
  return names.length > 0 ? [{ code: "ROOMS_WITHOUT_ZONE", message }] : [];
}

function checkZones(traces: Trace[], affected: RowOf<"affected">[]): AnswerCheck<RowOf<"affected-zones">> {
  const zonesShown = new Set<string>();
  return {
    see({ group, groupClass, groupStepId }) {
      zonesShown.add(group ?? `${groupClass} #${groupStepId}`);
    },
    whyEmpty: () => (affected.length > 0 ? NO_ZONE : whyNothingAffected(traces)),
    warnings({ earlier }) {
      const isMisspelt = earlier.some(({ code, message }) => code === "NO_MATCH" && message !== NO_ZONE);
      const unzoned = isMisspelt ? [] : unzonedWarnings(affected, zonesShown);
      return [...deviceWarnings(traces), ...roomWarnings(affected), ...unzoned];
    },
  };
}

export default {
  checks: ({ alsoAsk }) => [
    checkZones(alsoAsk("traceability"), alsoAsk("affected")),
    restsOn(ROOMS, WEIGHTS, AREAS_OF_GROUPS),
    goneUnits({ alsoAsk }),
  ],
  async *rows(run, cypher) {
    const leasesOf = await readLeases(run);
    for await (const found of run(cypher)) {
      const row = found as RowOf<"affected-zones">;
      const own = leasesOf({ portfolio: row.portfolio, model: row.groupModel ?? row.model }, row.groupStepId);
      const leases = row.wholes.length > 0 ? leasesOrOwn(own, row.group || `#${row.groupStepId}`) : [];
      yield { ...row, tenant: occupancyOn(leases, today()).tenant };
    }
  },
} satisfies Question<"affected-zones">;
