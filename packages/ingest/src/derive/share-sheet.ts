import { inChunks } from "@sheaf/core";
import { applySheet } from "@sheaf/leasing";
import { Nesting, type NodeBatch } from "@sheaf/model";
import type { Batch } from "../reader/protocol.ts";
import type { Deriving } from "./derivation.ts";

const CHANGES_AT_ONCE = 10_000;

/** Changes the model as its share sheet says, and yields its exclusions and the zones that only the sheet names. */
export function* applyShareSheet(deriving: Deriving): Generator<Batch> {
  const { input, sheet, zoneClass, findings } = deriving;
  if (!sheet) return;
  const { isNew, bindings } = sheet;
  const applied = applySheet(deriving.model, sheet, {
    ...input,
    zoneClass,
    findings,
    isNew,
    bindings,
    systemRows: deriving.systems.rows,
  });
  const { model, zones, excluded } = applied;
  deriving.appliedSheet = applied;
  deriving.model = model;
  deriving.nesting = new Nesting(model.relationships, (stepId) => model.objects.get(stepId));
  deriving.memberships = deriving.nesting.countMemberships(input.limits);
  for (const stepIds of inChunks(excluded, CHANGES_AT_ONCE))
    yield { change: { stepIds, properties: { floorKind: "excluded" } } };
  if (zones.length === 0) return;
  const nodes: NodeBatch["nodes"] = zones.map(({ stepId, globalId = "", name = "" }) => [
    stepId,
    0,
    { ifcClass: zoneClass.name, globalId, name, source: "sheet" },
    [],
  ]);
  yield { nodes: { labels: [zoneClass.labels], sets: [], nodes } };
}
