// What a sheet's rows may have got wrong, though they can be applied.
import { groupBy, isNearlySame } from "@sheaf/core";
import type { FindingLog } from "../finding-log.ts";
import { describe } from "../model.ts";
import { panelOfCircuit } from "./from-properties.ts";
import { systemKey } from "./named-systems.ts";
import type { Load } from "./panels.ts";
import type { SystemAssignments } from "./system-assignments.ts";

/** Comparing each of thousands of new names with thousands of others would take long. */
const MAX_CHECKED_NAMES = 200;

function checkNames({ systems }: SystemAssignments, findings: FindingLog): void {
  const known = systems.flatMap(({ name, source }) => (source !== "sheet" && name) || []);
  for (const { name = "" } of systems.filter(({ source }) => source === "sheet").slice(0, MAX_CHECKED_NAMES)) {
    const near =
      known.find((other) => isNearlySame(name, other)) ??
      known.find((other) => isNearlySame(panelOfCircuit(name) ?? "", other));
    if (near)
      findings.add(
        "SHEET_NAME_NEAR",
        null,
        `The share sheet makes the new system "${name}", which is nearly "${near}". If it is misspelt, correct it.`,
      );
  }
}

function checkBoards(
  assignments: SystemAssignments,
  loads: Load[],
  panelSystems: Set<number>,
  findings: FindingLog,
): void {
  const panels = new Map(
    [...panelSystems].map((stepId) => assignments.objectOf(stepId)?.name ?? "").map((name) => [systemKey(name), name]),
  );
  for (const [stepId, own] of groupBy(loads, (load) => load.stepId)) {
    const named = own.find(({ source }) => source === "property");
    const added = own.find(({ source, panel }) => source === "sheet" && panels.has(panel));
    if (!named || !added) continue;
    const message = `The share sheet puts ${describe(assignments.objectOf(stepId))} on the board "${panels.get(added.panel)}", and its properties still put it on "${panels.get(named.panel) ?? named.panel}". To move it, add a row with that system and the share none.`;
    findings.add("SEVERAL_BOARDS", stepId, message);
  }
}

export function checkSystemRows(
  assignments: SystemAssignments,
  loads: Load[],
  panelSystems: Set<number>,
  findings: FindingLog,
): void {
  checkNames(assignments, findings);
  checkBoards(assignments, loads, panelSystems, findings);
}
