import { expect, test } from "vitest";
import { parseQuery } from "./header.ts";
import { expandPieces } from "./pieces.ts";

test.each([
  ["RETURN @name-key(x)", "RETURN left(x, 200)"],
  ["RETURN @name-key(@name-key(x)), 1", "RETURN left(left(x, 200), 200), 1"],
  [
    "RETURN @name-key(coalesce(a, [1, 2], {b: ')', c: ','}))",
    "RETURN left(coalesce(a, [1, 2], {b: ')', c: ','}), 200)",
  ],
  ["RETURN @name-key('$&')", "RETURN left('$&', 200)"],
  ["RETURN 'me@scope' // see @scope", "RETURN 'me@scope' // see @scope"],
  ["  @match-all(z, IfcZone)", "  MATCH (z:IfcZone {revision: r.id})\n  USING INDEX z:IfcZone(revision)"],
])("%s is written out", (text, expanded) => {
  expect(expandPieces(text)).toBe(expanded);
});

const fileWith = (body) => `// Which?\r\n// @column a {text} b\r\n// @example --model m\r\n${body}`;

test("a query gets the parameters of its scope, also from a file with Windows' line ends", () => {
  const { parameters, cypher } = parseQuery("q", fileWith("@scope\r\nRETURN 1 AS a"));
  expect(parameters.map(({ name }) => name)).toEqual(["portfolio", "model"]);
  expect(cypher).not.toMatch(/\r|@scope/);
});

test.each([
  ["@scop", "queries/q.cypher: there is no piece @scop in queries/shared."],
  ["@scope RETURN @fold(a, b)", "queries/q.cypher: @fold takes (text), and was given (a, b)."],
  ["@scope RETURN @fold(a", "queries/q.cypher: a piece's bracket is never closed."],
  ["@scope @find-object(member)", "queries/q.cypher: $object has no @param line."],
])("%s is refused with its file's name", (body, message) => {
  expect(() => parseQuery("q", fileWith(body))).toThrow(message);
});
