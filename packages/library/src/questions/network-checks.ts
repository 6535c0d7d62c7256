import { groupBy, listSome, plural, type Row, type Warning } from "@sheaf/core";
import type { Companion, InScope } from "@sheaf/graph";
import type { DoubtReason } from "@sheaf/model";
import type { AnswerCheck } from "./answer-check.ts";
import { catalogue } from "./catalogue.ts";
import type { Queries } from "../public/queries.ts";

type Trace = Queries["traceability"]["row"];
type Affected = Queries["affected"]["row"];

const NAMED_AT_MOST = 5;
const WHERE_ROOMS_ARE = "Rooms in another file are found if it has the same --building and the same coordinates.";

/** Each goes on from "…may be incomplete:". `at` names the element where the cause lies. */
const REASONS: Record<DoubtReason | "no connection", (at: string) => string> = {
  "no connection": (at) => `${at} is connected to nothing in the model`,
  "one-sided": (at) => `${at} has only inlets or only outlets, so the model lacks its other side`,
  "no direction": (at) =>
    `${at} is on a circuit whose direction of flow is not stated, so the return looks like a second supply`,
  "open end": (at) => `the network behind it has an open end at ${at}, and may go on beyond the model`,
  "no terminal": (at) => `it cuts off ${at}, and the model shows no terminal behind that`,
  "not on a walk": () =>
    "it lies on no terminal's way to or from its source, as on the far side of an air handler or a boiler",
  "stray terminal": (at) => `the terminal ${at} reaches no source, or points against the flow`,
  "unconnected terminal": (at) => `terminals of its systems are connected to nothing, such as ${at}`,
  "no source": (at) => `the network of ${at} has no generator or tank on its way, and may go on beyond the model`,
  gap: (at) => `the way through ${at} leads to an open end and to no source, so devices beyond that end are missing`,
};

const nameOf = ({ member, memberClass, memberStepId }: Trace): string => `${member ?? memberClass} (#${memberStepId})`;

/** A companion that keeps its rows. */
function collecting<Item>(name: string): Companion & { rows: Item[] } {
  const rows: Item[] = [];
  return { query: catalogue.get(name), rows, see: (row: Row) => void rows.push(row as Item) };
}

/** One warning for each of the first few objects that `whyNot` gives any reasons for. */
function cannotTrace(traces: Trace[], whyNot: (own: Trace[], object: Trace) => string[]): Warning[] {
  const objects = [...groupBy(traces, (row) => `${row.portfolio}/${row.model}#${row.memberStepId}`).values()];
  const messages = objects.flatMap((own) => {
    const object = own[0] as Trace;
    const reasons = whyNot(own, object);
    const where = objects.length > 1 ? ` in ${object.model}` : "";
    return reasons.length > 0
      ? `The answer for ${nameOf(object)}${where} may be incomplete: ${reasons.join("; ")}.`
      : [];
  });
  const more = messages.length - NAMED_AT_MOST;
  const rest =
    more > 0 ? [`So may the answers for ${plural(more, "more object")}. \`sheaf query traceability\` lists all.`] : [];
  return [...messages.slice(0, NAMED_AT_MOST), ...rest].map((message) => ({ code: "CANNOT_TRACE", message }));
}

function statedReasons(own: Trace[]): string[] {
  return own.flatMap(({ reason, at, cases, terminals }) => {
    if (reason === null) return [];
    const sentence = REASONS[reason as DoubtReason](at ?? "");
    return cases > 1 ? `${sentence}, and that holds for ${cases} of its ${terminals} terminals` : sentence;
  });
}

/** A name may also fit what no network has to do with, such as a valve's type or a tenant's IfcOccupant. */
function withoutNamesakes(traces: Trace[]): Trace[] {
  const meant = traces.filter(({ role }) => role !== null);
  return meant.length > 0 ? meant : traces;
}

function whatItIs({ memberClass }: Trace, wanted: string): string {
  const hint = memberClass.endsWith("Type") ? "; give the type's name to ask about its occurrences" : "";
  return `it is an ${memberClass}, which is not known as ${wanted}${hint}`;
}

function deviceWarnings(traces: Trace[]): Warning[] {
  return cannotTrace(withoutNamesakes(traces), (own, object) => {
    const { role } = object;
    if (role === "passage") return ["it is a segment or a fitting, and `isolate` names the valves to shut for it"];
    if (role === "terminal" || role === "space" || role === "group")
      return [`it is a ${role}, not a device, and \`depends-on\` names the devices that can cut it off`];
    return role === null ? [whatItIs(object, "a device")] : statedReasons(own);
  });
}

function roomWarnings(rows: Affected[]): Warning[] {
  const names = (some: Affected[]): string[] => [
    ...new Set(
      some.map(({ terminal, terminalClass, terminalStepId }) => `${terminal ?? terminalClass} (#${terminalStepId})`),
    ),
  ];
  const roomless = names(rows.filter(({ spaceStepId }) => spaceStepId === null));
  const between = names(rows.filter(({ orSpaces }) => orSpaces.length > 0));
  const warnings: Warning[] = [];
  if (roomless.length > 0) {
    const message = `No room, and so no zone, is known for ${plural(roomless.length, "terminal")}: ${listSome(roomless, NAMED_AT_MOST)}. ${WHERE_ROOMS_ARE}`;
    warnings.push({ code: "TERMINALS_WITHOUT_ROOM", message });
  }
  if (between.length > 0) {
    const message = `Two rooms are about as near to ${listSome(between, NAMED_AT_MOST)}. Both count; \`affected\` names the second in \`orSpaces\`.`;
    warnings.push({ code: "ROOM_UNCERTAIN", message });
  }
  return warnings;
}

const NOTHING_AFFECTED = "No terminal depends on it: each has a way round it, or is not supplied through it.";
const NO_ZONE = "It cuts terminals off, and none of them is known to be in such a zone.";
const CANNOT_TELL = "The model cannot tell.";

export function checkAffected(): AnswerCheck {
  const traces = collecting<Trace>("traceability");
  const doubtful: Affected[] = [];
  return {
    companions: [traces],
    see(row) {
      const one = row as Affected;
      if (one.spaceStepId === null || one.orSpaces.length > 0) doubtful.push(one);
    },
    whyEmpty: () => (deviceWarnings(traces.rows).length > 0 ? CANNOT_TELL : NOTHING_AFFECTED),
    warnings: () => [...deviceWarnings(traces.rows), ...roomWarnings(doubtful)],
  };
}

export function checkAffectedZones(): AnswerCheck {
  const traces = collecting<Trace>("traceability");
  const affected = collecting<Affected>("affected");
  const zonesShown = new Set<unknown>();
  function unzonedWarnings(): Warning[] {
    const rooms = affected.rows.filter(
      ({ spaceStepId, zones }) => spaceStepId !== null && !zones.some((zone) => zonesShown.has(zone)),
    );
    const names = [...new Set(rooms.map(({ space, spaceStepId }) => space ?? `#${spaceStepId}`))];
    const message = `${plural(names.length, "room")} in none of these zones ${names.length === 1 ? "is" : "are"} cut off too: ${listSome(names, 10)}.`;
    return names.length > 0 ? [{ code: "ROOMS_WITHOUT_ZONE", message }] : [];
  }
  return {
    companions: [traces, affected],
    see: ({ group, groupClass, groupStepId }) =>
      void zonesShown.add(group ?? `${String(groupClass)} #${Number(groupStepId)}`),
    whyEmpty: () =>
      affected.rows.length > 0 ? NO_ZONE : deviceWarnings(traces.rows).length > 0 ? CANNOT_TELL : NOTHING_AFFECTED,
    warnings({ earlier }) {
      const isMisspelt = earlier.some(({ code, message }) => code === "NO_MATCH" && message !== NO_ZONE);
      return [...deviceWarnings(traces.rows), ...roomWarnings(affected.rows), ...(isMisspelt ? [] : unzonedWarnings())];
    },
  };
}

export function checkDependsOn(): AnswerCheck {
  const traces = collecting<Trace>("traceability");
  const doubts = (): Warning[] =>
    cannotTrace(withoutNamesakes(traces.rows), (own, object) => {
      const { role, terminals } = object;
      if (role === null) return [whatItIs(object, "a terminal, a space or a zone")];
      if (role !== "terminal" && role !== "space" && role !== "group")
        return [
          "it is no terminal, space or zone; `isolate` names the valves round it, and `affected` what it cuts off",
        ];
      return terminals === 0 ? ["no terminal is known to be in it"] : statedReasons(own);
    });
  return {
    companions: [traces],
    see: () => undefined,
    whyEmpty: () => (doubts().length > 0 ? CANNOT_TELL : "No single device can cut it off."),
    warnings() {
      const unlocated = traces.rows.reduce((most, row) => Math.max(most, row.unlocated ?? 0), 0);
      const message = `No room is known for ${plural(unlocated, "terminal")} of the building, and some may be in this one. \`sheaf query objects --member-class IfcDistributionElement\` shows each element's room.`;
      return [...doubts(), ...(unlocated > 0 ? [{ code: "TERMINALS_WITHOUT_ROOM" as const, message }] : [])];
    },
  };
}

export function checkIsolate(): AnswerCheck {
  const traces = collecting<Trace>("traceability");
  const doubts = (): Warning[] =>
    cannotTrace(withoutNamesakes(traces.rows), (_, object) => {
      const { role, isConnected, feed, feedRole } = object;
      if (role === null || role === "space" || role === "group") return [whatItIs(object, "a distribution element")];
      if (!isConnected) return [REASONS["no connection"](nameOf(object))];
      return feedRole === "open end"
        ? [`a flood from it reaches an open end at ${feed}, and may go on beyond the model`]
        : [];
    });
  const untraced = new Set<string>();
  function untracedWarnings(): Warning[] {
    const message = `The model cannot tell how many terminals these cut off: ${listSome([...untraced], NAMED_AT_MOST)}. \`affected\` gives the known ones, and the reason.`;
    return untraced.size > 0 ? [{ code: "TERMINALS_UNKNOWN", message }] : [];
  }
  return {
    companions: [traces],
    see(row) {
      const { device, deviceClass, deviceStepId, terminals } = row as Queries["isolate"]["row"];
      if (terminals === null) untraced.add(`${device ?? deviceClass} (#${deviceStepId})`);
    },
    whyEmpty: () => (doubts().length > 0 ? CANNOT_TELL : "Its network has no valve, damper or breaker to shut."),
    warnings() {
      const fed = traces.rows
        .filter(({ feed }) => feed !== null)
        .map((row) => `${nameOf(row)} from the ${row.feedRole} ${row.feed}`);
      const message = `No valve, damper or breaker parts ${listSome([...new Set(fed)], NAMED_AT_MOST)}, so shutting these does not isolate it.`;
      return [
        ...doubts(),
        ...(fed.length > 0 ? [{ code: "NOT_ISOLATED" as const, message }] : []),
        ...untracedWarnings(),
      ];
    },
  };
}

/** A system's list of places lacks the rooms of the terminals that have none. */
export function checkServes(): AnswerCheck {
  const systems = new Set<string>();
  return {
    see({ group, groupClass, unlocated }) {
      if (Number(unlocated) > 0) systems.add(`${String(group ?? groupClass)} (${Number(unlocated)})`);
    },
    warnings() {
      const message = `No room is known for some terminals of ${listSome([...systems], NAMED_AT_MOST)}, so rooms may be missing here. ${WHERE_ROOMS_ARE}`;
      return systems.size > 0 ? [{ code: "TERMINALS_WITHOUT_ROOM", message }] : [];
    },
  };
}

/** Says which of these models' elements may be in the wrong rooms. */
export function coordinateMismatchWarnings(models: InScope[]): Warning[] {
  return models
    .flatMap(({ portfolio, model, coordinateMismatch }): Warning[] =>
      coordinateMismatch
        ? [{ code: "COORDINATES_DIFFER", message: `${portfolio}/${model}: ${coordinateMismatch}` }]
        : [],
    )
    .slice(0, NAMED_AT_MOST);
}
