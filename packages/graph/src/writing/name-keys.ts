import { expandPieces } from "../catalogue/pieces.ts";

/**
 * The items of a SET clause that give the node `n` its keys: the folded names by which queries look objects up. `source`
 * is the map or node that has the names. Neo4j folds them, so that they agree with how it folds what is asked.
 */
export function setNameKeys(source: string): string {
  const items = ["name", "longName", "tag"].map((name) => `n.${name}Key = @name-key(@fold(${source}.${name}))`);
  return expandPieces(items.join(", "));
}
