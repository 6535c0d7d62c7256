import { plural, type Warning } from "@sheaf/core";
import { MEMBERSHIPS, ROOMS, SYSTEMS } from "./src/basis.ts";
import { CANNOT_TELL, cannotTrace, statedReasons, whatItIs, type Trace } from "./src/cannot-trace.ts";
import type { AnswerCheck, Question } from "./src/question.ts";
import { restsOn } from "./src/rests-on.ts";

function doubts(traces: Trace[]): Warning[] {
  return cannotTrace(traces, (own, object) => {
    const { role, terminals } = object;
    if (role === null) return [whatItIs(object, "a terminal, a space or a zone")];
    if (role !== "terminal" && role !== "space" && role !== "group")
      return ["it is no terminal, space or zone; `isolate` names the valves round it, and `affected` what it cuts off"];
    return terminals === 0 ? ["no terminal is known to be in it"] : statedReasons(own);
  });
}

function unlocatedWarnings(traces: Trace[]): Warning[] {
  const unlocated = traces.reduce((maximum, row) => Math.max(maximum, row.unlocated ?? 0), 0);
  const message = `No room is known for ${plural(unlocated, "terminal")} of the building, and some may be in this one. \`sheaf query objects --member-class IfcDistributionElement\` shows each element's room.`;
  return unlocated > 0 ? [{ code: "TERMINALS_WITHOUT_ROOM", message }] : [];
}

function checkDevices(traces: Trace[]): AnswerCheck {
  return {
    whyEmpty: () => (doubts(traces).length > 0 ? CANNOT_TELL : "No single device can cut it off."),
    warnings: () => [...doubts(traces), ...unlocatedWarnings(traces)],
  };
}

export default {
  checks: ({ alsoAsk }) => [checkDevices(alsoAsk("traceability")), restsOn(SYSTEMS, ROOMS, MEMBERSHIPS)],
} satisfies Question<"depends-on">;
