// What one model adds to the question "what does this board cut off?". link-feeds.ts joins the models of a building.
import { groupBy } from "@sheaf/core";
import type { Model, Properties } from "../model.ts";
import { CutOffs } from "../network/cut-offs.ts";
import { isPassage, type ElementType } from "../network/element-types.ts";
import type { Medium } from "../network/medium.ts";
import type { Element } from "../network/network.ts";
import type { Networks } from "../network/split-by-medium.ts";
import { walkNetwork } from "../network/walk-network.ts";
import { Walks } from "../network/walks.ts";
import { systemKey, type NamedSystems } from "./named-systems.ts";
import type { Load } from "./panels.ts";

/** With more boards than this, a network's pairs of boards are not tried. */
const MAX_PAIRED_PANELS = 20;

/** Why more may be cut off behind an element that loses its power. */
export type FeedDoubt = "stops unconnected" | "stops doubtful";

export interface Board {
  stepId: number;
  /** The names that it may go by, folded by `systemKey`. */
  panels: string[];
  /** It has no `Panel Name`, and goes by its name or tag unless another board has that as its `Panel Name`. */
  isByName: boolean;
  /** The devices that cut it off, by its connections. */
  suppliers: number[];
}

/** The terminals that are cut off once all these boards are, by the connections of the elements that stop. */
export interface PanelCut {
  panels: string[];
  terminals: { stepId: number; through: number; medium: Medium | undefined }[];
}

export interface Feeds {
  boards: Board[];
  loads: (Load & { doubt?: FeedDoubt })[];
  cuts: PanelCut[];
}

export interface FeedFacts {
  model: Model;
  named: Map<number, NamedSystems>;
  loads: Load[];
  networks: Networks;
  /** The network properties of each element's node. */
  traced: Map<number, Properties>;
}

function findBoards({ model, named, networks }: FeedFacts): Board[] {
  const boards = new Map<number, Board>();
  for (const [stepId, { kind }] of networks.types) {
    const { name, tag } = (kind === "board" && model.objects.get(stepId)) || {};
    const panels = [name, tag].flatMap((text) => (text ? systemKey(text) : []));
    if (panels.length > 0) boards.set(stepId, { stepId, panels, isByName: true, suppliers: [] });
  }
  for (const [stepId, { panelName }] of named)
    if (panelName !== undefined)
      boards.set(stepId, { stepId, panels: [systemKey(panelName)], isByName: false, suppliers: [] });
  for (const network of boards.size > 0 ? networks.networks : []) {
    const walks = new Walks(network);
    for (const element of network) {
      const board =
        element.role === "generator" || element.medium === "signal" ? undefined : boards.get(element.stepId);
      const upstream = board ? walks.of(element).filter(({ way }) => way === "upstream") : [];
      board?.suppliers.push(...new Set(upstream.flatMap(({ devices }) => devices.map(({ stepId }) => stepId))));
    }
  }
  return [...boards.values()];
}

/** Without power, an element counts as shut. A gas cooker still lets its gas pass on. */
const stopsWithoutPower = ({ canCut, medium, isSupplied }: Element): boolean =>
  canCut && medium !== "signal" && !(medium === "fuel" && isSupplied);

function findCuts({ loads, networks, traced }: FeedFacts): PanelCut[] {
  const connected = loads.filter(({ stepId }) => traced.get(stepId)?.networkId !== undefined);
  if (connected.length === 0) return [];
  const stoppable = groupBy(networks.networks.flat().filter(stopsWithoutPower), ({ stepId }) => stepId);
  const stopping = connected.filter(({ stepId }) => stoppable.has(stepId));
  if (stopping.length === 0) return [];
  const cutOffs = new CutOffs(networks.networks.map((network) => walkNetwork(network, () => undefined)));

  const cuts: PanelCut[] = [];
  for (const inNetwork of groupBy(stopping, ({ stepId }) => traced.get(stepId)?.networkId).values()) {
    const byPanel = groupBy(inNetwork, ({ panel }) => panel);
    const cutOffAlone = new Map<string, Set<number>>();
    /** Leaves out what one of the boards cuts off alone. */
    function cutOf(panels: string[]): PanelCut {
      const stopped = panels
        .flatMap((panel) => byPanel.get(panel) ?? [])
        .flatMap(({ stepId }) => stoppable.get(stepId) ?? []);
      const terminals = [...cutOffs.ofStopped(stopped).supplied]
        .filter(
          ([{ stepId, inAllMedia }]) =>
            inAllMedia.some(({ role }) => role === "terminal") &&
            !panels.some((panel) => cutOffAlone.get(panel)?.has(stepId)),
        )
        .map(([{ stepId, medium }, through]) => ({ stepId, medium, through: (through as Element).stepId }));
      return { panels, terminals };
    }
    const panels = [...byPanel.keys()];
    for (const cut of panels.map((panel) => cutOf([panel]))) {
      cutOffAlone.set(cut.panels[0] as string, new Set(cut.terminals.map(({ stepId }) => stepId)));
      cuts.push(cut);
    }
    // Twin pumps may be on two boards below one main board.
    const together = panels.length > 1 ? cutOf(panels) : undefined;
    if (!together?.terminals.length) continue;
    cuts.push(together);
    for (const [index, first] of panels.length > 2 && panels.length <= MAX_PAIRED_PANELS ? panels.entries() : [])
      for (const second of panels.slice(index + 1)) cuts.push(cutOf([first, second]));
  }
  return cuts.filter(({ terminals }) => terminals.length > 0);
}

/** A pump, a fan or a boiler supplies others. A lamp or a switch that stops hides nothing. */
function suppliesOthers(type: ElementType | undefined): boolean {
  if (!type || type.kind === "terminal" || isPassage(type)) return false;
  return type.kind === "exchanger" || type.media.includes("pipe") || type.media.includes("air");
}

function doubtOf(stepId: number, { networks, traced }: FeedFacts): FeedDoubt | undefined {
  if (!suppliesOthers(networks.types.get(stepId))) return undefined;
  const { networkId, networkDoubts } = traced.get(stepId) ?? {};
  if (networkId === undefined) return "stops unconnected";
  return networkDoubts === undefined ? undefined : "stops doubtful";
}

/** Returns undefined for a model that has no board and names none. */
export function findFeeds(facts: FeedFacts): Feeds | undefined {
  const boards = findBoards(facts);
  if (boards.length + facts.loads.length === 0) return undefined;
  const loads = facts.loads.map((load) => ({ ...load, doubt: doubtOf(load.stepId, facts) }));
  return { boards, loads, cuts: findCuts(facts) };
}

/** Counts the lamps, sockets and appliances that no board is known for, in a model where others name theirs. */
export function countWithoutBoard({ loads, networks, traced }: FeedFacts): number {
  if (!loads.some(({ source }) => source === "property")) return 0;
  const onBoards = new Set(loads.map(({ stepId }) => stepId));
  return [...networks.types].filter(
    ([stepId, { kind, media }]) =>
      kind === "terminal" &&
      media.includes("power") &&
      !onBoards.has(stepId) &&
      traced.get(stepId)?.networkId === undefined,
  ).length;
}
