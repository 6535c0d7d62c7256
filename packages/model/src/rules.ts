import { checkAssignments } from "./assignment-rules.ts";
import type { FindingLog } from "./finding-log.ts";
import { isGlobalId } from "./global-id.ts";
import { describe, isA, type IfcObject, type Model } from "./model.ts";
import type { Nesting } from "./nesting.ts";
import type { Membership } from "./weights.ts";

function checkGlobalIds({ objects, relationships }: Model, findings: FindingLog): void {
  const first = new Map<string, number>();
  const name = (stepId: number): string =>
    objects.has(stepId) ? describe(objects.get(stepId)) : `relationship #${stepId}`;
  for (const { stepId, globalId = "" } of [...objects.values(), ...relationships]) {
    const earlier = first.get(globalId) ?? stepId;
    first.set(globalId, earlier);
    if (!isGlobalId(globalId)) {
      const has = globalId
        ? `the GlobalId "${globalId.slice(0, 60)}", which is not 22 letters, digits, _ or $`
        : "no GlobalId";
      findings.add("MALFORMED_GLOBAL_ID", stepId, `${name(stepId)} has ${has}. Give it a new one.`);
    }
    if (globalId && earlier !== stepId) {
      findings.add(
        "DUPLICATE_GLOBAL_ID",
        stepId,
        `${name(stepId)} has the same GlobalId, ${globalId.slice(0, 60)}, as ${name(earlier)}. Both are kept. Give one of them a new GlobalId, or delete it if it is a copy.`,
      );
    }
  }
}

function checkGroups({ objects }: Model, nesting: Nesting, findings: FindingLog): void {
  const name = (stepId: number): string => describe(objects.get(stepId));
  for (const { stepId, steps } of nesting.groups) {
    if (steps.some(({ member }) => member.stepId === stepId)) {
      findings.add("SELF_REFERENCE", stepId, `${name(stepId)} holds itself. Remove it from its own members.`);
    }
  }
  for (const cycle of nesting.cycles()) {
    const [start = 0] = cycle;
    const inner = cycle
      .slice(1, 20)
      .map(name)
      .concat(cycle.length > 20 ? [`a chain of ${cycle.length - 20} more`] : [], name(start));
    findings.add(
      "GROUP_CYCLE",
      start,
      `${name(start)} holds ${inner.join(", which holds ")}. Groups may not form a cycle: remove one of these steps.`,
    );
  }
  const filled = new Set(nesting.groups.map(({ stepId }) => stepId));
  for (const object of objects.values()) {
    if (isA(object, "IfcGroup") && !filled.has(object.stepId)) {
      findings.add(
        "EMPTY_GROUP",
        object.stepId,
        `${describe(object)} has no members. If it should, check that the export includes its assignments.`,
      );
    }
    if (object.coefficient === 0) {
      findings.add(
        "ZERO_COEFFICIENT",
        object.stepId,
        `${describe(object)} has the Coefficient 0, so every effective factor through it is 0. Some exporters write 0 for "unset": if so, unset it or write 1.`,
      );
    }
  }
}

/** Checks a model against the standard's rules for groups and GlobalIds. */
export function checkModel(model: Model, nesting: Nesting, findings: FindingLog): void {
  checkGlobalIds(model, findings);
  checkAssignments(model, findings);
  checkGroups(model, nesting, findings);
}

/** Unsets and reports the weights in one group that are too large for a number. */
export function unsetInfiniteWeights(
  { objects }: Model,
  group: IfcObject,
  memberships: Membership[],
  findings: FindingLog,
): void {
  for (const membership of memberships) {
    const { member, weight = 0, effectiveWeight = 0 } = membership;
    if (Number.isFinite(weight) && Number.isFinite(effectiveWeight)) continue;
    membership.weight = Number.isFinite(weight) ? weight : undefined;
    membership.effectiveWeight = undefined;
    const what = `The weight of ${describe(objects.get(member))} in ${describe(group)}`;
    findings.add(
      "NOT_A_NUMBER",
      member,
      `${what} is too large for a number, and is left absent. Check the factors between them.`,
    );
  }
}
