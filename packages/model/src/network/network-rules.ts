import type { FindingLog } from "../finding-log.ts";
import { describe, type Model } from "../model.ts";
import type { Connection } from "./connections.ts";

/** Tells the modeller what keeps a network from being traced. */
export function checkNetworks(
  { objects }: Model,
  { connections, unconnected }: { connections: Connection[]; unconnected: number[] },
  findings: FindingLog,
): void {
  for (const { from, to, direction } of connections) {
    if (direction !== "conflict") continue;
    findings.add(
      "FLOW_CONFLICT",
      from,
      `The ports between ${describe(objects.get(from))} and ${describe(objects.get(to))} say that the flow runs both ways, so it is taken as unknown. Unless supply and return both join them, correct a port's FlowDirection.`,
    );
  }
  for (const stepId of unconnected) {
    findings.add(
      "TERMINAL_UNCONNECTED",
      stepId,
      `${describe(objects.get(stepId))} is in a system, and is connected to nothing, so no device is known to cut it off. Connect it in the model.`,
    );
  }
}
