import { listSome, SheafError, type Row } from "@sheaf/model";
import type { InScope, Watcher } from "./consistent-read.ts";
import type { Query } from "./header.ts";
import type { Arguments } from "./parameters.ts";

const keyOf = ({ portfolio, model }: Row | InScope): string => JSON.stringify([portfolio, model]);

/** Watches a result go by, and then says what a user must know before acting on it. */
export class Cautions implements Watcher {
  private readonly models = new Set<string>();
  private readonly problems = new Set<string>();
  private readonly underAllocated = new Set<string>();
  private readonly unallocated = new Set<string>();
  private hasRepeats = false;
  private lacksCost = false;

  constructor(
    private readonly query: Query,
    private readonly parameters: Arguments,
  ) {}

  see(row: Row): void {
    if (row.model !== undefined) this.models.add(keyOf(row));
    this.hasRepeats ||= Number(row.repeated) > 0;
    this.lacksCost ||= row.cost === null;
    for (const problem of (row.problems ?? []) as string[]) this.problems.add(problem);
    for (const room of (row.underAllocated ?? []) as string[]) this.underAllocated.add(room);
    for (const room of (row.unallocated ?? []) as string[]) this.unallocated.add(room);
  }

  /** Throws where a cost was asked for and cannot be divided rightly. */
  checkCost(): void {
    if (typeof this.parameters.cost !== "number" || !this.lacksCost) return;
    const why =
      this.models.size > 1
        ? `${this.models.size} models have such a zone, and a cost belongs to one. Name it with model and portfolio`
        : this.problems.size > 0
          ? `${listSome([...this.problems], 50)}. Correct the model or its share sheet`
          : "several zones have that name, or the tenants have no area. Give the zone's GlobalId, and check its members";
    throw new SheafError("REFUSED", `The cost is not divided: ${why}.`);
  }

  warnings(scope: InScope[]): string[] {
    const { name } = this.query;
    // A result that names no model, an empty one too, rests on all that were asked.
    const faulty = scope.filter(
      (model) => model.errors > 0 && (this.models.size === 0 || this.models.has(keyOf(model))),
    );
    const names = listSome(
      faulty.map(({ portfolio, model, errors }) => `${portfolio}/${model} (${errors})`),
      5,
    );
    const twins = scope.filter(({ hasTwin }) => hasTwin).map(({ portfolio, model }) => `${portfolio}/${model}`);
    const all: [boolean, string][] = [
      [
        faulty.length > 0 && name !== "findings",
        `This answer rests on ${faulty.length === 1 ? "a model" : "models"} with errors: ${names}. See \`sheaf query findings\`.`,
      ],
      [
        name === "allocation" && this.parameters.within === null,
        "Without `within`, shares in all zones are added up, so schemes such as tenants and fire compartments are mixed.",
      ],
      [
        this.hasRepeats,
        "Some members are in several groups of one name, and count once for each. See the column `repeated`.",
      ],
      [
        name === "portfolio-rollup" && scope.length > 1 && twins.length > 0,
        `A building may count twice: when imported, ${listSome(twins, 5)} shared most rooms with another model. See the finding SAME_BUILDING.`,
      ],
      [
        this.unallocated.size > 0,
        `No tenant holds these rooms, so they are in no total: ${listSome([...this.unallocated])}.`,
      ],
      [this.problems.size > 0, `These totals are no basis for a bill: ${listSome([...this.problems])}.`],
      [
        this.underAllocated.size > 0,
        `These rooms are shared out only in part, and the rest of them is in no total: ${listSome([...this.underAllocated])}.`,
      ],
    ];
    return all.filter(([applies]) => applies).map(([, warning]) => warning);
  }
}
