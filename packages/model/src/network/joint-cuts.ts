// One breaker can stop both of twin pumps. Neither is a bottleneck, so the dominator trees cannot say what the two cut off.
import { groupBy } from "@sheaf/core";
import { flood, type Element } from "./network.ts";
import { Routes } from "./routes.ts";
import type { Traced } from "./walk-network.ts";
import type { Analysis, Walk, Way } from "./walks.ts";

/** What several shut elements cut off together. */
export interface JointCut {
  /** One of the elements that do so. */
  through: Element;
  /** The terminals, consumers and suspects whose walks reach no root any more. */
  cutOff: Element[];
  /** An open end that lies behind them. */
  openEnd: Element | undefined;
  /** False if the budget ran out, so that more may be cut off. */
  isComplete: boolean;
}

/** How many elements may still be visited. Without a bound, a file could make the work grow with the square of its size. */
export interface Budget {
  visits: number;
}

/** The walks of one network that go one way, to one kind of root. */
class WalksAlike {
  private readonly routes: Routes;
  private readonly alternatives: Set<Element>;
  private readonly byStart: Map<Element, Walk[]>;
  /** These walks could get round a cut through their own terminal, which the rule forbids. */
  private readonly onLoops: Walk[];
  private readonly backward: Way;
  private readonly known = new Map<string, JointCut>();

  constructor(walks: Walk[], { routes, detours }: Analysis) {
    this.routes = routes;
    this.byStart = groupBy(walks, ({ start }) => start);
    this.alternatives = routes.findAlternatives([...this.byStart.keys()]);
    this.onLoops = walks.filter(
      ({ terminal, start }) =>
        (terminal.neighbours.length > 1 || routes.roots.has(terminal)) && detours.mayComeBack(terminal, start),
    );
    this.backward = walks[0]?.way === "upstream" ? "downstream" : "upstream";
  }

  /** Returns undefined where these elements cut off no more together than each does alone. */
  cutBy(allShut: Element[], budget: Budget): JointCut | undefined {
    const shut = allShut.filter((element) => this.alternatives.has(element)).sort((a, b) => a.index - b.index);
    const [through] = shut;
    if (!through || shut.length < 2) return undefined;
    const key = shut.map(({ index }) => index).join();
    const cut = this.known.get(key) ?? { through, ...this.findCut(new Set(shut), budget) };
    this.known.set(key, cut);
    return cut;
  }

  private findCut(shut: Set<Element>, budget: Budget): Omit<JointCut, "through"> {
    if (budget.visits < 0) return { cutOff: [], openEnd: undefined, isComplete: false };
    const parted = this.findParted(shut, budget);
    const walks = [...parted.flatMap((start) => this.byStart.get(start) ?? []), ...this.findCutLoops(shut, budget)];
    const openEnd = parted.find((element) => !shut.has(element) && (element.isOpenEnd || element.hasLoosePort));
    return { cutOff: walks.map(({ terminal }) => terminal), openEnd, isComplete: true };
  }

  /** Finds all that has no route left. It lies behind the nearest bottleneck of all the shut elements, so the search stays there. */
  private findParted(shut: Set<Element>, budget: Budget): Element[] {
    const { routes, backward } = this;
    let bottleneck: Element | undefined = [...shut][0];
    for (const element of shut)
      while (bottleneck && !routes.mustPass(element, bottleneck)) bottleneck = routes.bottleneckOf(bottleneck);
    const isBehind = (element: Element): boolean => !bottleneck || routes.mustPass(element, bottleneck);
    const isOpen = (element: Element): boolean => !shut.has(element) && isBehind(element);
    const starts = bottleneck ? [bottleneck] : [...routes.roots];
    const supplied = flood(starts.filter(isOpen), (here) => here[backward].filter(isOpen));
    const parted = flood(shut, (here) => here[backward].filter((next) => isBehind(next) && !supplied.has(next)));
    budget.visits -= supplied.size + parted.size;
    return [...parted];
  }

  private findCutLoops(shut: Set<Element>, budget: Budget): Walk[] {
    if (this.onLoops.length === 0) return [];
    const { elements, roots, onward } = this.routes;
    budget.visits -= elements.length;
    const openRoots = new Set([...roots].filter((root) => !shut.has(root)));
    const left = new Routes(elements, openRoots, (here) => (shut.has(here) ? [] : onward(here)));
    return this.onLoops.filter(({ start, terminal }) => !left.reachesRoot(start) || left.mustPass(start, terminal));
  }
}

/** Says what several elements of one network cut off when all are shut. */
export class JointCuts {
  private readonly groups: WalksAlike[];

  constructor({ walks, walksByTerminal, suspectWalks }: Traced) {
    const all = [...walksByTerminal.values(), suspectWalks].flat();
    this.groups = [...groupBy(all, ({ roots, way }) => `${roots} ${way}`).values()].map((alike) => {
      const { roots, way } = alike[0] as Walk;
      return new WalksAlike(alike, walks.analyse(roots, way) as Analysis);
    });
  }

  of(shut: Element[], budget: Budget): JointCut[] {
    return this.groups.flatMap((group) => group.cutBy(shut, budget) ?? []);
  }
}
