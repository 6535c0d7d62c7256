// A shut device stops each element that it cuts off in a supplying medium. Those count as shut in the media that they feed.
import { appendTo } from "@sheaf/core";
import { JointCuts, type Budget } from "./joint-cuts.ts";
import type { Element } from "./network.ts";
import type { Traced } from "./walk-network.ts";

/** The joint cuts of a model may visit each of its elements this often, and a small model's far more often. */
const VISITS_PER_ELEMENT = 20;
const MIN_VISITS = 1_000_000;

/** All that follows from shutting one device. */
export interface CutOff {
  /** The terminals and consumers that it cuts off, each with the element that the device stops on the way there, if any. */
  supplied: Map<Element, Element | undefined>;
  /** The elements that stop, in the media that they feed. */
  stopped: Element[];
  /** The elements that it cuts off, and that may supply something which the model does not show. */
  suspects: Set<Element>;
  openEnd?: Element;
  /** An element that stops with others, where what they cut off together was not worked out. */
  unfinishedAt?: Element;
}

/** Lists the same element in the media that this one supplies. Power and fuel supply every other, and pipes supply air. */
export function fedBy({ medium, inAllMedia }: Element): Element[] {
  return inAllMedia.filter((other) => {
    if (other.medium === medium) return false;
    // Only a generator makes power of fuel. A gas cooker passes its cable on without gas.
    if (other.medium === "power") return medium === "fuel" && other.role === "generator";
    if (other.medium === "fuel" && other.isSupplied) return false;
    return medium === "power" || medium === "fuel" || (medium === "pipe" && other.medium === "air");
  });
}

export class CutOffs {
  private readonly networkOf = new Map<Element, Traced>();
  private readonly jointCuts = new Map<Traced, JointCuts>();
  private readonly budget: Budget;

  constructor(networks: Traced[]) {
    for (const traced of networks) for (const element of traced.elements) this.networkOf.set(element, traced);
    this.budget = { visits: MIN_VISITS + VISITS_PER_ELEMENT * this.networkOf.size };
  }

  /** `device` is one element, in each medium in which it is a device. */
  of(device: Element[]): CutOff {
    return this.follow(new Map(device.map((element) => [element, undefined])));
  }

  /** Follows elements that something outside the networks has stopped, such as a board that they only name. */
  ofStopped(stopped: Element[]): CutOff {
    return this.follow(new Map(stopped.map((element) => [element, element])));
  }

  /** `shut` has each shut element, with the first that the device stopped on the way to it. */
  private follow(shut: Map<Element, Element | undefined>): CutOff {
    const result: CutOff = { supplied: new Map(), stopped: [], suspects: new Set() };
    const shutByNetwork = new Map<Traced, Element[]>();
    let newlyShut = [...shut.keys()];
    while (newlyShut.length > 0) {
      const next: Element[] = [];
      const cutOff = (element: Element, through: Element | undefined): void => {
        if (!element.isSupplied) result.suspects.add(element);
        if (!element.isSupplied || result.supplied.has(element)) return;
        result.supplied.set(element, through);
        for (const fed of fedBy(element).filter((other) => !shut.has(other))) {
          shut.set(fed, through ?? fed);
          next.push(fed);
          result.stopped.push(fed);
        }
      };
      const changed = new Set<Traced>();
      for (const element of newlyShut) {
        const traced = this.networkOf.get(element) as Traced;
        changed.add(traced);
        appendTo(shutByNetwork, traced, element);
        for (const dependant of traced.dependants.get(element) ?? []) cutOff(dependant, shut.get(element));
        for (const suspect of traced.suspects.get(element) ?? []) result.suspects.add(suspect);
      }
      for (const traced of changed) {
        const together = shutByNetwork.get(traced) ?? [];
        for (const joint of together.length > 1 ? this.jointCutsOf(traced).of(together, this.budget) : []) {
          for (const element of joint.cutOff) cutOff(element, shut.get(joint.through));
          result.openEnd ??= joint.openEnd;
          if (!joint.isComplete) result.unfinishedAt ??= joint.through;
        }
      }
      newlyShut = next.sort((a, b) => a.stepId - b.stepId);
    }
    return result;
  }

  private jointCutsOf(traced: Traced): JointCuts {
    const jointCuts = this.jointCuts.get(traced) ?? new JointCuts(traced);
    this.jointCuts.set(traced, jointCuts);
    return jointCuts;
  }
}
