import { groupBy, type Limits } from "@sheaf/core";
import { applySystemRows, ruleKeysOf, type AppliedSystemRows } from "@sheaf/leasing";
import {
  assignFromProperties,
  checkSystemRows,
  countWithoutBoard,
  isSystem,
  systemKey,
  findFeeds,
  findLoads,
  isA,
  ruleValuesOf,
  SystemAssignments,
  type Feeds,
  type FindingLog,
  type Model,
  type NamedSystems,
  type Networks,
  type NodeBatch,
  type ObjectProperties,
  type Properties,
  type SystemChanges,
  type SystemFacts,
} from "@sheaf/model";
import type { ReadSheet } from "./sheet-input.ts";

/** What the elements' properties say. */
interface Equipment {
  namedSystems: Map<number, NamedSystems>;
  equipmentProperties: ObjectProperties;
}

/** The systems that the file does not assign. */
export interface AssignedSystems extends SystemChanges {
  rows: AppliedSystemRows | undefined;
  loads: Feeds["loads"];
}

/** Adds what the properties say to a file's systems, and then what the sheet's rows say. */
export function assignSystems(
  model: Model,
  { namedSystems: named, equipmentProperties }: Equipment,
  { sheet, findings, limits }: { sheet: ReadSheet | undefined; findings: FindingLog; limits: Limits },
): AssignedSystems {
  const { systemRows = [], systemFaults = [], bindings } = sheet ?? {};
  const hasRows = systemRows.length + systemFaults.length > 0;
  if (named.size === 0 && !hasRows)
    return { model, systems: [], circuits: new Map(), added: [], removed: new Map(), rows: undefined, loads: [] };
  const assignments = new SystemAssignments(model);
  const panelSystems = assignFromProperties(assignments, named, findings);
  const values = ruleValuesOf(equipmentProperties, ruleKeysOf(systemRows));
  const rows = hasRows
    ? applySystemRows(assignments, systemRows, { values, panelSystems, bindings, limits })
    : undefined;
  const elements = [...model.objects.values()]
    .filter((object) => isA(object, "IfcElement"))
    .map(({ stepId }) => stepId);
  const loads = findLoads(
    { assignments, named, panelSystems, withdrawn: rows?.withdrawn ?? new Map<number, number[]>() },
    elements,
  );
  if (rows) checkSystemRows(assignments, loads, panelSystems, findings);
  return { ...assignments.changes(), rows, loads };
}

export function systemNodes({ systems, circuits }: AssignedSystems): NodeBatch[] {
  const nodes: NodeBatch["nodes"] = systems.map(({ stepId, ifcClass, globalId = "", name = "", source = "" }) => [
    stepId,
    0,
    {
      ifcClass: ifcClass.name,
      globalId,
      name,
      source,
      ...(circuits.has(stepId) && { panelKey: circuits.get(stepId) ?? "" }),
    },
    [],
  ]);
  return systems[0] ? [{ labels: [systems[0].ifcClass.labels], sets: [], nodes }] : [];
}

/** What the derivations and the revision keep of the systems. */
export interface ReadSystems {
  facts: SystemFacts;
  feeds: Feeds | undefined;
  rows: AppliedSystemRows | undefined;
  /** Each board, with a system of its `Panel Name`. */
  boards: [board: number, system: number][];
}

function boardsOf({ objects }: Model, named: Equipment["namedSystems"]): ReadSystems["boards"] {
  const boards = [...named].filter(([, { panelName }]) => panelName !== undefined);
  const systems = groupBy(boards.length > 0 ? [...objects.values()].filter(isSystem) : [], ({ name = "" }) =>
    systemKey(name),
  );
  return boards.flatMap(([board, { panelName = "" }]) =>
    (systems.get(systemKey(panelName)) ?? []).slice(0, 1).map(({ stepId }): [number, number] => [board, stepId]),
  );
}

/** `traced` has the network properties of each element's node. */
export function describeSystems(
  { model, systems, added, rows, loads }: AssignedSystems,
  { namedSystems: named }: Equipment,
  networks: Networks,
  traced: Map<number, Properties>,
): ReadSystems {
  const feedFacts = { model, named, loads, networks, traced };
  const feeds = findFeeds(feedFacts);
  const members = new Set([...added.flatMap(({ starts }) => starts), ...loads.map(({ stepId }) => stepId)]);
  const isUnlocatedProxy = (stepId: number): boolean =>
    isA(model.objects.get(stepId), "IfcBuildingElementProxy") && !networks.roles.has(stepId);
  const facts = {
    fromProperties: systems.filter(({ source }) => source === "property").length,
    fromSheet: systems.filter(({ source }) => source === "sheet").map(({ name = "" }) => name),
    hasSystemRows: rows !== undefined,
    hasFeeds: feeds !== undefined,
    withoutBoard: countWithoutBoard(feedFacts),
    proxies: [...members].filter(isUnlocatedProxy).sort((a, b) => a - b),
  };
  return { facts, feeds, rows, boards: boardsOf(model, named) };
}
