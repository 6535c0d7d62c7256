import { appendTo } from "@sheaf/core";
import type { Properties } from "../model.ts";
import { fedBy, type CutOff } from "./cut-offs.ts";
import type { Doubt, DoubtReason } from "./doubts.ts";
import type { Element } from "./network.ts";
import { isDevice } from "./roles.ts";

/** A device keeps this many of the possible consumers that it cuts off. Of any other reason it keeps one cause. */
const MAX_SUSPECTS = 100;

type Reason = [reason: DoubtReason, at: number];

/** The reasons why each element's answers may be incomplete, in its own medium and in those that it rests on. */
export class DoubtLog {
  /** What each element has found within one medium. */
  private readonly inMedium = new Map<Element, Reason[]>();
  /** What each element's node gets, by step id. */
  private readonly ofNodes = new Map<number, Reason[]>();

  /** Notes a doubt within one medium. The cause is the element itself unless `at` is given. */
  readonly add: Doubt = (element, reason, at = element) => this.addAt(element, reason, at.stepId);

  addAt(element: Element, reason: DoubtReason, at: number): void {
    if (this.inMedium.get(element)?.some(([known]) => known === reason)) return;
    appendTo(this.inMedium, element, [reason, at]);
    // A doubt about a consumer's supply concerns the terminals behind it, and not what it cuts off itself.
    if (!element.isConsumer) this.addToNode(element.stepId, reason, at);
  }

  /** Carries doubts across media, once those within each are known. `device` is one element, in all its media. */
  addAcrossMedia(device: Element[], { supplied, stopped, suspects, openEnd, unfinishedAt }: CutOff): void {
    const { stepId } = device[0] as Element;
    if (device.every(({ isConsumer }) => isConsumer)) this.addToNode(stepId, "one-sided", stepId);
    for (const element of stopped.filter(({ role, isConsumer }) => isDevice(role) && !isConsumer))
      for (const [reason, at] of this.inMedium.get(element) ?? []) this.addToNode(stepId, reason, at);
    for (const element of supplied.keys()) {
      if (element.isConsumer && fedBy(element).length === 0) this.addToNode(stepId, "no terminal", element.stepId);
    }
    if (openEnd) this.addToNode(stepId, "open end", openEnd.stepId);
    if (unfinishedAt) this.addToNode(stepId, "stopped together", unfinishedAt.stepId);
    for (const suspect of [...suspects].slice(0, MAX_SUSPECTS)) {
      if (suspect.type.kind === "heat generator") this.addToNode(stepId, "feeds a generator", suspect.stepId);
      else appendTo(this.ofNodes, stepId, ["possible consumer", suspect.stepId]);
    }

    // The terminals behind a pump may depend on more than the model shows of the pump's own supply.
    const supplies = device.filter((element) => element.isSupplied && fedBy(element).length > 0);
    for (const [reason, at] of supplies.flatMap((supply) => this.inMedium.get(supply) ?? [])) {
      for (const terminal of supplied.keys())
        if (terminal.role === "terminal") this.addToNode(terminal.stepId, reason, at);
    }
  }

  *properties(): Generator<[number, Properties]> {
    for (const [stepId, reasons] of this.ofNodes) {
      yield [
        stepId,
        { networkDoubts: reasons.map(([reason]) => reason), networkDoubtsAt: reasons.map(([, at]) => BigInt(at)) },
      ];
    }
  }

  private addToNode(stepId: number, reason: DoubtReason, at: number): void {
    if (!this.ofNodes.get(stepId)?.some(([known]) => known === reason)) appendTo(this.ofNodes, stepId, [reason, at]);
  }
}
