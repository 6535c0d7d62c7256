import type { ElementType, Kind } from "./element-types.ts";
import type { Medium } from "./medium.ts";

/**
 * What an element does in a network. A passage is a segment or a fitting, a shut-off is a valve, a damper or a breaker,
 * and an exchanger converts energy without being a generator, as a coil does.
 */
export type Role = "terminal" | "generator" | "tank" | "shut-off" | "exchanger" | "passage" | "device";

/** The role of each kind of element, unless its connections say otherwise. */
export const USUAL_ROLES: Record<Kind, Role> = {
  terminal: "terminal",
  "heat generator": "generator",
  "electric generator": "generator",
  unitary: "generator",
  "air unit": "generator",
  board: "generator",
  tank: "tank",
  "shut-off": "shut-off",
  segment: "passage",
  fitting: "passage",
  exchanger: "exchanger",
  device: "device",
  unknown: "device",
};

/** A device is what can cut a terminal off. */
export const isDevice = (role: Role | undefined): boolean => role !== "terminal" && role !== "passage";

/** A source is where a flow starts, as far as a model can show it. */
export const isSource = (role: Role | undefined): boolean => role === "generator" || role === "tank";

const BURNS_FUEL: Kind[] = ["heat generator", "electric generator", "unitary", "air unit", "exchanger"];

/**
 * Tells whether a device only needs a medium in order to work in its others: a pump its cable, a boiler its gas and its flue,
 * a coil in a duct its pipes. `connected` lists all the media that it is connected to.
 */
export function isConsumerOf(
  medium: Medium | undefined,
  { kind, media }: ElementType,
  connected: (Medium | undefined)[],
): boolean {
  if (!isDevice(USUAL_ROLES[kind])) return false;
  const has = (...others: Medium[]): boolean => others.some((other) => connected.includes(other));
  const burnsFuel = BURNS_FUEL.includes(kind);
  switch (medium) {
    case "power":
      return media.length > 0 ? !media.includes("power") : has("pipe", "fuel", "air", "drain");
    case "signal":
      return has("pipe", "fuel", "air", "drain", "power") || (media.length > 0 && !media.includes("signal"));
    case "fuel":
      return burnsFuel || (media.length === 0 && has("pipe", "air"));
    case "drain":
      return burnsFuel || has("pipe", "fuel", "air");
    case "air":
      return kind === "electric generator" || (kind === "heat generator" && has("pipe"));
    case "pipe":
      return kind === "electric generator" || (has("air") && !isSource(USUAL_ROLES[kind]));
    case undefined:
      return false;
  }
}
