import { Detours } from "./detours.ts";
import type { Element } from "./network.ts";
import { Routes, type Onward } from "./routes.ts";

/** A walk's roots are the first of these kinds that it reaches. */
const ROOT_KINDS = ["generator", "tank", "open end", "terminal"] as const;
export type RootKind = (typeof ROOT_KINDS)[number];

export const WAYS = ["upstream", "downstream"] as const;
export type Way = (typeof WAYS)[number];

/** A walk goes upstream or downstream from one connection of a terminal. */
export interface Walk {
  terminal: Element;
  way: Way;
  start: Element;
  roots: RootKind;
  /** The devices without which the walk reaches none of its roots. */
  devices: Element[];
}

export interface Analysis {
  routes: Routes;
  detours: Detours;
}

function isRoot(element: Element, kind: RootKind): boolean {
  if (kind === "open end") return element.isOpenEnd;
  return kind === "terminal" ? element.isSupplied : element.role === kind;
}

/** Walks from the terminals of one network to their roots. The rule is in docs/networks.md. */
export class Walks {
  private readonly known = new Map<string, Analysis | undefined>();

  /** A walk ends at any element for which `stopsAt` is true. */
  constructor(
    private readonly elements: Element[],
    private readonly stopsAt: (element: Element) => boolean = () => false,
  ) {}

  /** Returns those of a terminal's walks that reach a root. Any other element is walked from as if it were a terminal. */
  of(terminal: Element): Walk[] {
    return WAYS.flatMap((way) => terminal[way].flatMap((start) => this.walk(terminal, way, start) ?? []));
  }

  /** Returns undefined if there is no root of this kind. */
  routesTo(kind: RootKind, way: Way): Routes | undefined {
    return this.analyse(kind, way)?.routes;
  }

  analyse(kind: RootKind, way: Way): Analysis | undefined {
    const key = `${kind} ${way}`;
    if (!this.known.has(key)) {
      const roots = this.elements.filter((element) => isRoot(element, kind));
      const onward: Onward = (element) => (this.stopsAt(element) ? [] : element[way]);
      const routes = roots.length > 0 ? new Routes(this.elements, new Set(roots), onward) : undefined;
      this.known.set(key, routes && { routes, detours: new Detours(routes) });
    }
    return this.known.get(key);
  }

  private walk(terminal: Element, way: Way, start: Element): Walk | undefined {
    for (const roots of ROOT_KINDS) {
      const { routes, detours } = this.analyse(roots, way) ?? {};
      if (!routes?.reachesRoot(start) || routes.mustPass(start, terminal)) continue;
      const more = detours?.bottlenecksWithout(terminal, start).filter(({ canCut }) => canCut) ?? [];
      return { terminal, way, start, roots, devices: [...routes.devicesFrom(start), ...more] };
    }
    return undefined;
  }
}
