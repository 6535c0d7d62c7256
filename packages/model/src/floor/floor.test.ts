import { readLimits } from "@sheaf/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Floor } from "./floor.ts";

const facts = (stepId, more = {}) => ({
  stepId,
  isSpatialZone: false,
  isGross: false,
  isComplex: false,
  isOutdoors: false,
  storeyId: undefined,
  covers: [],
  ...more,
});
const floorOf = (...spaces) => new Floor(spaces, readLimits({}));

test("in any group of any building, each square of floor that is held counts exactly once", () => {
  // A tree of spaces. Each leaf is one square, and so is what a hall has beside its parts.
  const building = fc.array(fc.record({ parent: fc.nat(), mark: fc.constantFrom("plain", "complex", "zone") }), {
    minLength: 1,
    maxLength: 12,
  });
  let gaveWay = 0;
  fc.assert(
    fc.property(building, fc.array(fc.boolean(), { minLength: 12, maxLength: 12 }), (nodes, isHeld) => {
      const childrenOf = (id) =>
        [...nodes.keys()].filter((child) => child > id && nodes[child].parent % (child + 1) === id);
      const squaresOf = (id) => {
        const inner = childrenOf(id).flatMap(squaresOf);
        return inner.length === 0 || nodes[id].mark === "plain" ? [id, ...inner] : inner;
      };
      const floor = floorOf(
        ...nodes.map(({ mark }, id) => {
          const covers = childrenOf(id);
          return facts(id, {
            covers,
            isComplex: mark === "complex",
            isSpatialZone: mark === "zone" && covers.length > 0,
          });
        }),
      );
      const held = [...nodes.keys()].filter((id) => isHeld[id]);
      const counting = floor.counting(held);
      gaveWay += held.length - counting.length;
      expect(counting.flatMap(squaresOf).sort()).toEqual([...new Set(held.flatMap(squaresOf))].sort());
    }),
    { seed: 1, numRuns: 2000 },
  );
  expect(gaveWay).toBeGreaterThan(500);
});

test("spaces that aggregate each other still count, once", () => {
  const floor = floorOf(facts(1, { covers: [2] }), facts(2, { covers: [1, 2] }));
  expect(floor.counting([1, 2])).toEqual([1]);
  expect([floor.kindOf(1), floor.kindOf(2)]).toEqual(["room", "part"]);
});

test("a storey's GFA spaces lie side by side, and cover no other storey", () => {
  const gross = { isGross: true, storeyId: 9 };
  const floor = floorOf(
    facts(1, gross),
    facts(2, gross),
    facts(3, { storeyId: 9 }),
    facts(4, { storeyId: 9 }),
    facts(5),
  );
  expect(floor.counting([1, 2, 3, 5])).toEqual([1, 2, 5]);
  expect(floor.counting([1, 2, 3, 4, 5])).toEqual([3, 4, 5]);
});

test("a space that covers nothing is a room, however it is marked", () => {
  const floor = floorOf(facts(1, { isGross: true, storeyId: 9 }), facts(2, { isComplex: true }));
  expect([floor.kindOf(1), floor.kindOf(2)]).toEqual(["room", "room"]);
});

test("an outline of outdoor spaces alone gives way only to them", () => {
  const floor = floorOf(facts(1, { isComplex: true, covers: [2] }), facts(2, { isOutdoors: true }));
  expect([floor.counting([1]), floor.counting([1, 2])]).toEqual([[1], [2]]);
});

test("of two outlines of the same rooms, the larger counts", () => {
  const zone = (id, covers) => facts(id, { isSpatialZone: true, covers });
  expect(floorOf(zone(1, [3]), zone(2, [3, 4]), facts(3), facts(4)).counting([1, 2])).toEqual([2]);
  expect(floorOf(zone(1, [3]), zone(2, [3]), facts(3)).counting([1, 2])).toHaveLength(1);
});
