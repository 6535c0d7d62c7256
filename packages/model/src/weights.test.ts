import { readLimits } from "@sheaf/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Floor } from "./floor/floor.ts";
import { Nesting } from "./nesting.ts";
import { weighModel } from "./weigh-model.ts";

const CLASSES = {
  space: { name: "IfcSpace", labels: ["IfcSpace"] },
  group: { name: "IfcGroup", labels: ["IfcGroup"] },
  load: { name: "IfcStructuralLoadGroup", labels: ["IfcStructuralLoadGroup", "IfcGroup"] },
};

function build(kinds, steps, coefficients = []) {
  const objects = new Map(
    kinds.map((kind, stepId) => [
      stepId,
      { stepId, ifcClass: CLASSES[kind], coefficient: kind === "load" ? coefficients[stepId] : undefined },
    ]),
  );
  const relationships = steps.map(([from, to, factor, type = "ASSIGNED_TO"], stepId) => ({
    type,
    stepId,
    starts: [from],
    end: to,
    properties: { factor },
  }));
  return {
    model: { objects, relationships, floor: new Floor([], readLimits({})) },
    nesting: new Nesting(relationships, (stepId) => objects.get(stepId)),
  };
}

function weigh(...given) {
  const { model, nesting } = build(...given);
  return new Map(
    [...weighModel(model, nesting)].flatMap(([group, members]) =>
      members.map((membership) => [`${membership.member} in ${group.stepId}`, membership]),
    ),
  );
}

/**
 * Walks every route that repeats no vertex within a plain stretch. Routes that take the same factored steps differ only
 * in plain ones, and count once. A route that takes a factored step twice has run round a cycle.
 */
function bruteForce(steps, member, group) {
  const products = new Map();
  let depth = Infinity;
  let runsRound = false;
  function walk(here, stretch, taken, length, hasLooped) {
    if (here === group && length > 0) {
      depth = Math.min(depth, length);
      if (hasLooped) runsRound = true;
      else
        products.set(
          taken.join(),
          taken.reduce((product, index) => product * steps[index][2], 1),
        );
    }
    steps.forEach(([from, to, factor], index) => {
      if (from !== here) return;
      if (factor === undefined) return stretch.includes(to) || walk(to, [...stretch, to], taken, length + 1, hasLooped);
      if (!taken.includes(index)) return walk(to, [to], [...taken, index], length + 1, hasLooped);
      if (!hasLooped) walk(to, [to], taken.slice(0, taken.indexOf(index) + 1), length + 1, true);
    });
  }
  walk(member, [member], [], 0, false);
  return depth === Infinity
    ? undefined
    : { depth, weight: runsRound ? undefined : [...products.values()].reduce((sum, product) => sum + product, 0) };
}

test("weights and depths equal a walk of all routes on random graphs, cycles included", () => {
  const kinds = fc.array(fc.constantFrom("group", "group", "group", "load", "space"), { minLength: 2, maxLength: 6 });
  const factor = fc.constantFrom(undefined, undefined, undefined, 0.5, 0.25, 2.5, 0, -1.25);
  const seen = { undefined: 0, deep: 0 };
  fc.assert(
    fc.property(
      kinds,
      fc.array(fc.tuple(fc.nat(5), fc.nat(5), factor), { maxLength: 7, size: "max" }),
      (vertices, drawn) => {
        const steps = drawn
          .map(([from, to, by]) => [from % vertices.length, to % vertices.length, by])
          .filter(([, to]) => vertices[to] !== "space");
        const asTheRuleSees = steps.map(([from, to, by]) => [
          from,
          to,
          by ?? (vertices[to] === "load" ? 1 : undefined),
        ]);
        const found = weigh(vertices, steps);
        for (const member of vertices.keys()) {
          for (const group of vertices.keys()) {
            const expected = member === group ? undefined : bruteForce(asTheRuleSees, member, group);
            const membership = found.get(`${member} in ${group}`);
            expect(membership && { depth: membership.depth, weight: membership.weight }).toEqual(expected);
            if (expected) seen.undefined += Number(expected.weight === undefined);
            if (expected) seen.deep += Number(expected.depth > 1 && expected.weight !== undefined);
          }
        }
      },
    ),
    { seed: 1, numRuns: 2000 },
  );
  expect(Math.min(seen.undefined, seen.deep)).toBeGreaterThan(100);
});

test.each([
  [
    "a room plainly in two zones of one whole counts once",
    "group",
    [
      [0, 1],
      [0, 2],
      [1, 3],
      [2, 3],
    ],
    1,
  ],
  [
    "a corridor shared 60/40 adds up to one corridor",
    "group",
    [
      [0, 1, 0.6],
      [0, 2, 0.4],
      [1, 3],
      [2, 3],
    ],
    1,
  ],
  [
    "factors multiply along a route",
    "group",
    [
      [0, 1, 0.5],
      [1, 3, 0.8],
    ],
    0.4,
  ],
  [
    "loads add up where no factor is stated",
    "load",
    [
      [0, 1],
      [0, 2],
      [1, 3],
      [2, 3],
    ],
    2,
  ],
  [
    "a group that is part of another is in it",
    "group",
    [
      [0, 1],
      [1, 3, undefined, "PART_OF"],
    ],
    1,
  ],
  ["a room that is part of a group is no member", "group", [[0, 3, undefined, "PART_OF"]], undefined],
])("%s", (_, kind, steps, weight) => {
  expect(weigh(["space", kind, kind, kind], steps).get("0 in 3")?.weight).toBe(weight);
});

test("an effective weight takes the Coefficient of each group on each route, both ends included", () => {
  const found = weigh(
    ["load", "load", "group", "load"],
    [
      [0, 1, 2],
      [1, 3],
      [0, 2],
      [2, 3, 0.5],
    ],
    [3, 5, undefined, 7],
  );
  expect(found.get("0 in 3")).toMatchObject({ weight: 2.5, effectiveWeight: 3 * 2 * 5 * 7 + 3 * 0.5 * 7 });
});

test("a chain of 100,000 groups is refused by its depth, without exhausting the stack", () => {
  const { nesting } = build(
    Array(100_001).fill("group"),
    Array.from({ length: 100_000 }, (_, index) => [index, index + 1]),
  );
  expect(() => nesting.countMemberships(readLimits({}))).toThrow(/256 levels of groups.*SHEAF_MAX_GROUP_DEPTH/);
});
