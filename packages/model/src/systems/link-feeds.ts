import { groupBy } from "@sheaf/core";
import type { Link } from "../building/links.ts";
import type { Origin, Properties } from "../model.ts";
import type { Medium } from "../network/medium.ts";
import type { FeedDoubt, Feeds } from "./feeds.ts";

/** An element of one of a building's models. `model` is that model's index in the building's list. */
interface InModel {
  model: number;
  stepId: number;
}

/** A link from an element to a board or another device that cuts it off, where that rests on a board's name. */
export interface FedBy extends Link {
  source: Origin;
  medium: Medium | undefined;
  /** The element that the device stops on the way. */
  through: InModel | undefined;
  doubt: FeedDoubt | undefined;
  /** The folded name of the board that the element is on. A terminal behind a stopped element has none. */
  panel?: string;
}

/** One model's links. Of devices that switch the same boards only the first has `fedBy` links, and `sharesPanel` leads there. */
export interface FeedLinks {
  fedBy: FedBy[];
  sharesPanel: Link[];
}

/** How a board loses its power: through which element, and whether a sheet's row is needed to know that. */
type Way = Pick<FedBy, "through" | "source">;

const idOf = ({ model, stepId }: InModel): string => `${model} ${stepId}`;

/** The boards of a building, and what is on them. */
class Panels {
  /** Each device, with the names of the boards that it is or that it supplies by its connections. */
  readonly devices = new Map<string, { device: InModel; panels: Map<string, InModel | undefined> }>();
  private readonly loads;
  private readonly cuts;

  constructor(models: (Feeds | undefined)[]) {
    const inModels = <Item>(itemsOf: (feeds: Feeds) => Item[]): (Item & { model: number })[] =>
      models.flatMap((feeds, model) => (feeds ? itemsOf(feeds).map((item) => ({ ...item, model })) : []));
    this.loads = groupBy(
      inModels(({ loads }) => loads),
      ({ panel }) => panel,
    );
    this.cuts = groupBy(
      inModels(({ cuts }) => cuts),
      ({ panels }) => panels[0],
    );
    const boards = inModels((feeds) => feeds.boards);
    const panelNames = new Set(boards.flatMap(({ isByName, panels }) => (isByName ? [] : panels)));
    for (const board of boards) {
      for (const panel of board.panels.filter(
        (name) => this.loads.has(name) && !(board.isByName && panelNames.has(name)),
      )) {
        this.noteDevice(board, panel, undefined);
        for (const stepId of board.suppliers) this.noteDevice({ model: board.model, stepId }, panel, board);
      }
    }
  }

  /** Lists all that a device cuts off by way of the boards' names, each once. */
  cutOffBy(device: InModel, ownPanels: Map<string, InModel | undefined>): (InModel & Omit<FedBy, keyof Link>)[] {
    const off = new Map(
      [...ownPanels].map(([panel, through]): [string, Way] => [panel, { through, source: "property" }]),
    );
    const found = new Map<string, InModel & Omit<FedBy, keyof Link>>();
    for (const [panel, way] of off) {
      for (const { model, stepId, doubt, ...load } of this.loads.get(panel) ?? []) {
        const element = { model, stepId };
        const source = way.source === "sheet" ? "sheet" : load.source;
        if (found.has(idOf(element))) continue;
        found.set(idOf(element), { ...element, source, medium: "power", through: way.through, doubt, panel });
        for (const next of this.devices.get(idOf(element))?.panels.keys() ?? [])
          if (!off.has(next)) off.set(next, { through: way.through ?? element, source });
      }
    }
    const cuts = [...off.keys()].flatMap((panel) => this.cuts.get(panel) ?? []);
    for (const { model, terminals } of cuts.filter(({ panels }) => panels.every((panel) => off.has(panel)))) {
      for (const { stepId, medium, through } of terminals) {
        const stopped = { model, stepId: through };
        const { source = "property", through: first = stopped } = found.get(idOf(stopped)) ?? {};
        if (!found.has(idOf({ model, stepId })))
          found.set(idOf({ model, stepId }), { model, stepId, source, medium, through: first, doubt: undefined });
      }
    }
    found.delete(idOf(device));
    return [...found.values()];
  }

  private noteDevice({ model, stepId }: InModel, panel: string, through: InModel | undefined): void {
    const device = { model, stepId };
    const known = this.devices.get(idOf(device)) ?? { device, panels: new Map<string, InModel | undefined>() };
    if (!through || !known.panels.has(panel)) known.panels.set(panel, through && { model, stepId: through.stepId });
    this.devices.set(idOf(device), known);
  }
}

/** Links each element to the boards that feed it by name, in any model of its building. The rules are in docs/systems.md. */
export function linkFeeds(models: (Feeds | undefined)[]): FeedLinks[] {
  const links = models.map((): FeedLinks => ({ fedBy: [], sharesPanel: [] }));
  const panels = new Panels(models);
  /** The first of the devices that switch the very same boards in the same way. */
  const firsts = new Map<string, InModel>();
  for (const { device, panels: ownPanels } of panels.devices.values()) {
    const key = JSON.stringify([...ownPanels]);
    const first = firsts.get(key);
    if (first) {
      links[device.model]?.sharesPanel.push({ from: device.stepId, model: first.model, to: first.stepId });
      continue;
    }
    firsts.set(key, device);
    for (const { model, stepId, ...way } of panels.cutOffBy(device, ownPanels))
      links[model]?.fedBy.push({ from: stepId, model: device.model, to: device.stepId, ...way });
  }
  return links;
}

/** Returns the properties of a FED_BY edge. The element that is stopped may be in any of the models, which are named. */
export function fedByProperties({ source, medium, through, doubt, panel, model }: FedBy, names: string[]): Properties {
  return {
    source,
    ...(medium && { medium }),
    ...(through && { through: through.stepId }),
    ...(through && through.model !== model && { throughModel: names[through.model] ?? "" }),
    ...(doubt && { doubt }),
    ...(panel && !through && { panelKey: panel }),
  };
}
