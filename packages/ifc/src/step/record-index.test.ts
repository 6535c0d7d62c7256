import fc from "fast-check";
import { expect, test } from "vitest";
import { PackedNumbers } from "./packed-numbers.ts";
import { RecordIndex } from "./record-index.ts";

test("packed numbers come back as they were, however far apart", () => {
  const steps = fc.constantFrom(0, 1, 255, 256, 65_535, 65_536, 2 ** 32 - 1, 2 ** 32, 2 ** 52);
  fc.assert(
    fc.property(
      steps,
      fc.array(steps, { maxLength: 2 }),
      fc.array(fc.nat(), { size: "large" }),
      (base, samples, picks) => {
        const numbers = picks.map((pick) => base + (samples[pick % 3] ?? 0));
        const packed = new PackedNumbers(Float64Array.from(numbers));
        expect(numbers.map((_, index) => packed.at(index))).toEqual(numbers);
      },
    ),
    { seed: 19, numRuns: 300 },
  );
});

const RECORDS = 200_000;

test.each([
  ["in order, with gaps", (slot) => 5 + 3 * slot],
  ["in no order", (slot) => 1 + ((slot * 7919) % 400_009)],
  ["too far apart for a table", (slot) => 2 ** 33 - 1000 * slot],
])("an index finds each record in its packed pages and its others, with ids %s", (_, idOf) => {
  const index = new RecordIndex(2);
  const recordAt = (slot) => [idOf(slot), slot % 300, slot * 30_000, slot % 5_000 ? slot % 90 : 70_000];
  for (let slot = 0; slot < RECORDS; slot++) index.add(...recordAt(slot));
  expect(index.seal()).toBeUndefined();

  const slots = [...Array(RECORDS).keys()];
  const found = (slot) => [index.idAt(slot), index.classAt(slot), index.offsetAt(slot), index.lengthAt(slot)];
  expect(slots.filter((slot) => found(slot).join() !== recordAt(slot).join())).toEqual([]);
  const slotsById = new Map(slots.map((slot) => [idOf(slot), slot]));
  const asked = [0, 2 ** 40, ...slots.flatMap((slot) => [idOf(slot), idOf(slot) + 1])];
  expect(asked.filter((id) => index.slotOf(id) !== (slotsById.get(id) ?? -1))).toEqual([]);
  const wanted = Array.from({ length: 300 }, (_, number) => number >= 298);
  expect(index.idsOf(wanted)).toEqual(slots.filter((slot) => slot % 300 >= 298).map(idOf));
});

test.each([
  ["near each other", 1],
  ["too far apart for a table", 2 ** 32],
])("an index gives the two records that share an id, with ids %s", (_, distance) => {
  const index = new RecordIndex();
  for (const [slot, id] of [5, 9, 7, 9, 8].entries()) index.add(id * distance, 0, slot, 1);
  expect(index.seal()).toEqual([1, 3]);
});
