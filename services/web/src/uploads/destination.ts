// Where files go. A slip here makes a second portfolio, building or model, and a total that counts a building twice.
import { foldName, isNearlySame } from "@sheaf/core";
import { json, withParameters } from "../api/client.ts";
import type { PortfolioRow, Rows } from "../api/types.ts";

export interface Destination {
  portfolio: string;
  building: string;
}

/** What to ask before files are sent. */
export interface Doubt {
  field: keyof Destination;
  known: string;
  why: string;
}

/** Of a larger batch, only this many names are looked for in other portfolios. */
const NAMES_LOOKED_UP = 3;

/** Gives the known name that one may be meant as, unless it is known itself. */
const meantAs = (typed: string, names: string[]): string | undefined =>
  names.includes(typed.normalize())
    ? undefined
    : (names.find((name) => foldName(name) === foldName(typed)) ?? names.find((name) => isNearlySame(name, typed)));

export async function listBuildings(portfolio: string): Promise<string[]> {
  const rows = await json<Pick<Rows["buildings"], "building" | "modelNames">[]>(
    withParameters("/api/queries/buildings", { portfolio, columns: "building,modelNames" }),
  );
  return rows.filter(({ building, modelNames }) => !modelNames.includes(building)).map(({ building }) => building);
}

async function findElsewhere(portfolio: string, models: string[]): Promise<Doubt | undefined> {
  for (const model of models.slice(0, NAMES_LOOKED_UP)) {
    const rows = await json<{ portfolio: string }[]>(
      withParameters("/api/queries/portfolio", { model, columns: "portfolio" }),
    );
    const [{ portfolio: known } = { portfolio }] = rows;
    if (known !== portfolio && rows.every((row) => row.portfolio !== portfolio))
      return {
        field: "portfolio",
        known,
        why: `${model} is a model of ${known}. In ${portfolio} it would be a second copy.`,
      };
  }
  return undefined;
}

/** `settled` has the fields that were asked about already. Where nobody `hasChosen` the portfolio, a file may belong in another. */
export async function findDoubt(
  { portfolio, building }: Destination,
  { models, hasChosen, settled }: { models: string[]; hasChosen: boolean; settled: Doubt["field"][] },
): Promise<Doubt | undefined> {
  if (!settled.includes("portfolio")) {
    const names = (await json<PortfolioRow[]>("/api/portfolios")).map((row) => row.portfolio);
    const known = meantAs(portfolio, names);
    if (known) return { field: "portfolio", known, why: `There is no portfolio ${portfolio} yet.` };
    const elsewhere =
      hasChosen || names.every((name) => name === portfolio) ? undefined : await findElsewhere(portfolio, models);
    if (elsewhere) return elsewhere;
  }
  const known = building && !settled.includes("building") && meantAs(building, await listBuildings(portfolio));
  return known ? { field: "building", known, why: `${portfolio} has no building ${building} yet.` } : undefined;
}
