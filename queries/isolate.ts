import { listSome, type Warning } from "@sheaf/core";
import { ROOMS } from "./src/basis.ts";
import { CANNOT_TELL, cannotTrace, nameOf, REASONS, whatItIs, type Trace } from "./src/cannot-trace.ts";
import type { AnswerCheck, Question, RowOf } from "./src/question.ts";
import { restsOn } from "./src/rests-on.ts";
import { MAX_NAMED, objectName } from "./src/warning-text.ts";

function doubts(traces: Trace[]): Warning[] {
  return cannotTrace(traces, (_, object) => {
    const { role, isConnected, feed, feedRole } = object;
    if (role === null || role === "space" || role === "group") return [whatItIs(object, "a distribution element")];
    if (!isConnected) return [REASONS["no connection"](nameOf(object))];
    return feedRole === "open end"
      ? [`a flood from it reaches an open end at ${feed}, and may go on beyond the model`]
      : [];
  });
}

function notIsolatedWarnings(traces: Trace[]): Warning[] {
  const fed = traces
    .filter(({ feed }) => feed !== null)
    .map((row) => `${nameOf(row)} from the ${row.feedRole} ${row.feed}`);
  const message = `No valve, damper or breaker parts ${listSome([...new Set(fed)], MAX_NAMED)}, so it cannot be isolated.`;
  return fed.length > 0 ? [{ code: "NOT_ISOLATED", message }] : [];
}

function untracedWarnings(devices: string[]): Warning[] {
  const message = `The model cannot tell how many terminals these cut off: ${listSome(devices, MAX_NAMED)}. \`affected\` gives the known ones, and the reason.`;
  return devices.length > 0 ? [{ code: "TERMINALS_UNKNOWN", message }] : [];
}

function checkIsolation(traces: Trace[]): AnswerCheck<RowOf<"isolate">> {
  const untraced = new Set<string>();
  return {
    see({ device, deviceClass, deviceStepId, terminals }) {
      if (terminals === null) untraced.add(objectName(device, deviceClass, deviceStepId));
    },
    whyEmpty: () => (doubts(traces).length > 0 ? CANNOT_TELL : "Its network has no valve, damper or breaker to shut."),
    warnings: () => [...doubts(traces), ...notIsolatedWarnings(traces), ...untracedWarnings([...untraced])],
  };
}

export default {
  checks: ({ alsoAsk }) => [checkIsolation(alsoAsk("traceability")), restsOn(ROOMS)],
} satisfies Question<"isolate">;
