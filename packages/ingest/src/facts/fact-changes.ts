// Compares the facts that nodes have with those that they should have.
import { factProperty, groupBy } from "@sheaf/core";
import type { ObjectChange, ObjectWithFacts, PropertyChanges } from "@sheaf/graph";
import type { Properties } from "@sheaf/model";
import type { FactObject, ObjectFacts } from "@sheaf/portfolio";

const USE_KEYS = ["use", "useGroup", "useSource", "useWord"];

const builtInUseOf = ({ builtInUse, use }: ObjectWithFacts): (string | null)[] =>
  USE_KEYS.map((_, index) => (builtInUse ?? use)[index] ?? null);

/** Gives an object as rules see it: with its file's values and its built-in use, and no fact. `keys` are those of its `values`. */
export function asRulesSeeIt(object: ObjectWithFacts, keys: string[]): FactObject {
  const use = builtInUseOf(object);
  const entries = keys.map((key, index) => [
    key,
    USE_KEYS.includes(key) ? use[USE_KEYS.indexOf(key)] : object.values[index],
  ]);
  const values = Object.fromEntries(entries.filter(([, value]) => value !== null)) as Properties;
  return { stepId: object.stepId, isRoom: object.isRoom, values };
}

/** Gives the changes that turn the stored facts into these. A use is left out, since it is stored in place of the built-in one. */
export function changesOfFacts(stored: [string, unknown][], facts: ObjectFacts = new Map()): PropertyChanges {
  const had = new Map(stored);
  const wanted = new Map(
    [...facts].filter(([key]) => !USE_KEYS.includes(key)).map(([key, value]) => [factProperty(key), value]),
  );
  const changed = [...new Set([...had.keys(), ...wanted.keys()])].filter(
    (property) => had.get(property) !== wanted.get(property),
  );
  return Object.fromEntries(changed.map((property) => [property, wanted.get(property) ?? null]));
}

function changesOfUse(object: ObjectWithFacts, facts: ObjectFacts | undefined): PropertyChanges {
  const builtIn = builtInUseOf(object);
  const group = facts?.get("useGroup");
  const wanted = group === undefined ? builtIn : [facts?.get("use") ?? builtIn[0], group, "facts", null];
  if (wanted.every((value, index) => value === object.use[index])) return {};
  const builtInUse = group === undefined ? null : builtIn.filter((value) => value !== null);
  return { ...Object.fromEntries(USE_KEYS.map((key, index) => [key, wanted[index]])), builtInUse };
}

/** Gives the changes of one revision's objects. Those that get the same share an entry. */
export function changesOfObjects(objects: ObjectWithFacts[], facts: Map<number, ObjectFacts>): ObjectChange[] {
  const each = objects.flatMap((object) => {
    const own = facts.get(object.stepId);
    const properties = { ...changesOfFacts(object.facts, own), ...changesOfUse(object, own) };
    return Object.keys(properties).length > 0 ? { stepId: object.stepId, properties } : [];
  });
  return [...groupBy(each, ({ properties }) => JSON.stringify(properties)).values()].map((alike) => ({
    stepIds: alike.map(({ stepId }) => stepId),
    properties: alike[0]?.properties ?? {},
  }));
}

/** Gives what a revision keeps of its objects' facts: their keys, and those that are measures, with how many objects have each. */
export function keysOfObjects(facts: Map<number, ObjectFacts>): PropertyChanges {
  const numbers = new Map<string, number>();
  for (const own of facts.values())
    for (const [key, value] of own)
      if (!USE_KEYS.includes(key)) numbers.set(key, (numbers.get(key) ?? 0) + Number(typeof value === "number"));
  const measures = [...numbers].filter(([, count]) => count > 0);
  return {
    factKeys: [...numbers.keys()],
    factMeasures: measures.map(([key]) => key),
    factMeasureObjects: measures.map(([, count]) => BigInt(count)),
  };
}
