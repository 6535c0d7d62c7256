import { groupBy } from "@sheaf/core";
import {
  KeyResolver,
  readFactSheets,
  readObjectsWithFacts,
  type Graph,
  type ModelWithFacts,
  type ObjectChange,
  type PropertyChanges,
} from "@sheaf/graph";
import { FactPicker, type FactRow, type FactSheet, type ModelNames } from "@sheaf/portfolio";
import { asRulesSeeIt, changesOfFacts, changesOfObjects, keysOfObjects } from "./fact-changes.ts";

/** A model, or the draft of its next revision. */
export type FactsTarget = Pick<ModelWithFacts, "name" | "formerNames" | "building" | "revision" | "factsScope">;

export interface ObjectFactChanges {
  objects: ObjectChange[];
  onRevision: PropertyChanges;
}

const namesOf = ({ name, formerNames, building }: Omit<FactsTarget, "revision" | "factsScope">): ModelNames => ({
  names: [name, ...formerNames],
  building,
});

/** The fact sheets of one portfolio, as they were at one moment. It works out the changes that give models their facts. */
export class PortfolioFacts {
  /** The keys that some picked object has from its file. */
  readonly statedKeys = new Set<string>();
  /** This hears of each row that picks a building, or some objects of the model. */
  onPick: ((row: FactRow, stepIds: number[]) => void) | undefined;
  private readonly picker: FactPicker;

  private constructor(
    private readonly graph: Graph,
    readonly portfolio: string,
    readonly stamp: string,
    readonly sheets: FactSheet[],
  ) {
    this.picker = new FactPicker(sheets, (row, stepIds) => this.onPick?.(row, stepIds));
  }

  /** Returns undefined for a portfolio that has never had a fact sheet. */
  static async read(graph: Graph, portfolio: string): Promise<PortfolioFacts | undefined> {
    const { stamp, sheets } = await readFactSheets(graph, portfolio);
    return stamp === null
      ? undefined
      : new PortfolioFacts(
          graph,
          portfolio,
          stamp,
          sheets.map((json) => JSON.parse(json) as FactSheet),
        );
  }

  /** Gives the changes of a model's node, where these models make up its building. `stored` are the facts that it has. */
  ofBuilding(
    models: Omit<FactsTarget, "revision" | "factsScope">[],
  ): (stored: ModelWithFacts["facts"]) => PropertyChanges {
    const facts = this.picker.ofBuilding(models.map(namesOf));
    return (stored) => ({ ...changesOfFacts(stored, facts), factKeys: [...facts.keys()] });
  }

  /** Tells whether any row may pick other objects of this model than its rooms, or has. */
  readsAllOf(model: FactsTarget): boolean {
    return model.factsScope === "all" || this.picker.scopeIn(namesOf(model)) === "all";
  }

  /** Gives the changes of each model's objects. `onModel` is told whose rows `onPick` hears of next. */
  async ofObjects(models: FactsTarget[], onModel?: (model: FactsTarget) => void): Promise<ObjectFactChanges[]> {
    const { picker } = this;
    const read = models.filter((model) => model.factsScope !== "none" || picker.scopeIn(namesOf(model)) !== "none");
    const revisionsOf = (all: boolean): string[] =>
      read.filter((model) => this.readsAllOf(model) === all).map(({ revision }) => revision);
    const keys = read.length > 0 ? await this.keysToRead() : [];
    const objects =
      read.length > 0
        ? await readObjectsWithFacts(this.graph, { rooms: revisionsOf(false), all: revisionsOf(true) }, keys)
        : [];
    const byRevision = groupBy(objects, ({ revision }) => revision);
    return models.map((model) => {
      onModel?.(model);
      const own = byRevision.get(model.revision) ?? [];
      const seen = own.map((object) => asRulesSeeIt(object, keys));
      const facts = picker.ofObjects(namesOf(model), seen);
      for (const { stepId, values } of seen)
        for (const key of facts.get(stepId)?.keys() ?? [])
          if (key.includes(".") && key in values) this.statedKeys.add(key);
      const factsScope = facts.size === 0 ? "none" : picker.scopeIn(namesOf(model));
      return {
        objects: changesOfObjects(own, facts),
        onRevision: { factsStamp: this.stamp, factsScope, ...keysOfObjects(facts) },
      };
    });
  }

  /** Lists each spelling of the keys that rules go by, and the keys of facts that a file may have too. */
  private async keysToRead(): Promise<string[]> {
    const resolver = new KeyResolver(this.graph, { portfolio: this.portfolio });
    const spellings = await Promise.all(this.picker.ruleKeys.map((key) => resolver.spellingsOf(key)));
    return [
      ...new Set([
        "ifcClass",
        "typeClass",
        ...spellings.flat(),
        ...this.picker.keys.filter((key) => key.includes(".")),
      ]),
    ];
  }
}
