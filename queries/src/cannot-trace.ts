// Words the rows of `traceability` as warnings, for the questions about networks.
import { groupBy, plural, type Warning } from "@sheaf/core";
import type { DoubtReason, FeedDoubt } from "@sheaf/model";
import type { RowOf } from "./question.ts";
import { MAX_NAMED, objectName } from "./warning-text.ts";

export type Trace = RowOf<"traceability">;

export const CANNOT_TELL = "The model cannot tell.";

/** Each sentence goes on from "…may be incomplete:". `at` names the element where the cause lies. */
export const REASONS: Record<DoubtReason | FeedDoubt | "no connection", (at: string) => string> = {
  "no connection": (at) => `${at} is connected to nothing in the model`,
  "one-sided": (at) => `${at} has only inlets or only outlets, so the model lacks its other side`,
  "no direction": (at) =>
    `the direction of flow at ${at} is not stated, so a return or another board looks like a second supply`,
  "open end": (at) => `the network behind it has an open end at ${at}, and may go on beyond the model`,
  "no terminal": (at) => `it cuts off ${at}, and the model shows no terminal behind that`,
  "not on a walk": (at) =>
    `${at} lies on no terminal's way to or from its source, as on the far side of an air handler or a boiler`,
  "stray terminal": (at) => `the terminal ${at} reaches no source, or points against the flow`,
  "unconnected terminal": (at) => `terminals of its systems are connected to nothing, such as ${at}`,
  "no source": (at) => `the network of ${at} has no generator or tank on its way, and may go on beyond the model`,
  gap: (at) => `the way through ${at} leads to an open end and to no source, so devices beyond that end are missing`,
  "possible consumer": (at) => `it cuts off ${at}, which is not known as a terminal, and may be one`,
  "feeds a generator": (at) => `it cuts off the feed of ${at}, and so perhaps all that this supplies`,
  "unknown medium": (at) => `the model does not say whether a connection of ${at} is a pipe or a duct`,
  "stopped together": (at) =>
    `it stops ${at} with others, and the network is too large to work out what they cut off together`,
  "stops unconnected": (at) => `it stops ${at}, which is connected to nothing, so what that supplies is not known`,
  "stops doubtful": (at) => `it stops ${at}, and \`affected\` on that says why more may depend on it`,
};

export const nameOf = ({ member, memberClass, memberStepId }: Trace): string =>
  objectName(member, memberClass, memberStepId);

/** Gives a warning for each of the first few objects that `whyNot` has any reasons for. */
export function cannotTrace(traces: Trace[], whyNot: (own: Trace[], object: Trace) => string[]): Warning[] {
  const objects = [
    ...groupBy(withoutNamesakes(traces), (row) => `${row.portfolio}/${row.model}#${row.memberStepId}`).values(),
  ];
  const messages = objects.flatMap((own) => {
    const object = own[0] as Trace;
    const reasons = whyNot(own, object);
    const where = objects.length > 1 ? ` in ${object.model}` : "";
    return reasons.length > 0
      ? `The answer for ${nameOf(object)}${where} may be incomplete: ${reasons.join("; ")}.`
      : [];
  });
  const more = messages.length - MAX_NAMED;
  const rest =
    more > 0 ? [`So may the answers for ${plural(more, "more object")}. \`sheaf query traceability\` lists all.`] : [];
  return [...messages.slice(0, MAX_NAMED), ...rest].map((message) => ({ code: "CANNOT_TRACE", message }));
}

export function statedReasons(own: Trace[]): string[] {
  return own.flatMap(({ reason, at, cases, terminals }) => {
    if (reason === null) return [];
    const sentence = REASONS[reason as DoubtReason](at ?? "");
    if (reason === "possible consumer" && cases > 1) return `${sentence}, as may ${cases - 1} more`;
    if (reason.startsWith("stops ") && cases > 1) return `${sentence}, and that holds for ${cases - 1} more`;
    return cases > 1 ? `${sentence}, and that holds for ${cases} of its ${terminals} terminals` : sentence;
  });
}

/** A name may also fit what no network has to do with, such as a valve's type or a tenant's IfcOccupant. */
function withoutNamesakes(traces: Trace[]): Trace[] {
  const meant = traces.filter(({ role }) => role !== null);
  return meant.length > 0 ? meant : traces;
}

export function whatItIs({ memberClass }: Trace, wanted: string): string {
  const hint = memberClass.endsWith("Type") ? "; give the type's name to ask about its occurrences" : "";
  return `it is an ${memberClass}, which is not known as ${wanted}${hint}`;
}

function deviceDoubts(traces: Trace[]): Warning[] {
  // A board's name also finds its system.
  const meant = traces.some(({ feeds }) => feeds > 0) ? traces.filter(({ role }) => role !== "group") : traces;
  return cannotTrace(meant, (own, object) => {
    const { role, isDevice } = object;
    if (isDevice) return statedReasons(own);
    if (role === "passage") return ["it is a segment or a fitting, and `isolate` names the valves to shut for it"];
    if (role === "group")
      return ["it is a group, not a device: `objects` lists its members, and `depends-on` what can cut them off"];
    if (role === "terminal" || role === "space")
      return [`it is a ${role}, not a device, and \`depends-on\` names the devices that can cut it off`];
    return [whatItIs(object, "a device")];
  });
}

/** Says what keeps the names in properties from telling all that is on a board. */
function boardWarnings(traces: Trace[]): Warning[] {
  const warnings: Warning[] = [];
  const withoutBoard = Math.max(0, ...new Set(traces.map((trace) => trace.withoutBoard)));
  if (withoutBoard > 0) {
    const message = `No board is known for ${withoutBoard} of the building's lamps, sockets and appliances, and they may be on this one. \`sheaf query unassigned --member-class IfcFlowTerminal\` lists those in no system.`;
    warnings.push({ code: "TERMINALS_WITHOUT_BOARD", message });
  }
  const ambiguous = traces.find(({ namesakes }) => namesakes > 0);
  if (ambiguous) {
    const message = `${nameOf(ambiguous)} shares its panel name with ${plural(ambiguous.namesakes, "other board")}, so this lists what is on any of them. Give each board a name of its own.`;
    warnings.push({ code: "PANEL_AMBIGUOUS", message });
  }
  return warnings;
}

/** Says why the terminals that a device cuts off may not all be known. */
export const deviceWarnings = (traces: Trace[]): Warning[] => [...deviceDoubts(traces), ...boardWarnings(traces)];

/** Says what it means that a device has no terminals that depend on it. */
export function whyNothingAffected(traces: Trace[]): string {
  return deviceWarnings(traces).length > 0
    ? CANNOT_TELL
    : "No terminal depends on it: each has a way round it, or is not supplied through it.";
}
