import { expect, test } from "vitest";
import { parseQuery } from "./header.ts";
import { bindParameters } from "./parameters.ts";

const SOUND = `// Which?
// @param portfolio? {text} a
// @param model? {text} b
// @param groupClass {class} c
// @param cost? {money} d
// @column total {area} e
// @example --group-class IfcZone
@scope
RETURN $groupClass, $cost`;

test.each([
  [SOUND.replace("$cost", "$cost, $other"), /\$other has no @param/],
  [SOUND.replace(", $cost", ""), /cost is never used/],
  [SOUND.replace("{area} e", "{area}"), /not of the form/],
  [SOUND.replace("{money}", "{cash}"), /not of the form/],
  [SOUND.replace("@scope", "WITH $portfolio AS a, $model AS b"), /must start with @scope/],
  [SOUND.replace("Which?", "Things"), /question/],
])("a header that does not describe its query is refused, case %#", (text, message) => {
  expect(() => parseQuery("q", text)).toThrow(message);
});

test("parameters are taken as people type them", () => {
  expect(bindParameters(parseQuery("q", SOUND), { groupClass: " zone", cost: "1250,5" })).toEqual({
    portfolio: null,
    model: null,
    groupClass: "IfcZone",
    cost: 1250.5,
  });
});

test.each([
  [{}, /needs groupClass/],
  [{ groupClass: "IfcZoen" }, /Did you mean "IfcZone"/],
  [{ groupClass: "IfcZone", cost: "1,250" }, /no thousands separators/],
  [{ groupClass: "IfcZone", model: "" }, /model is empty/],
  [{ groupClass: "IfcZone", modle: "a" }, /Did you mean "model"/],
])("the parameters %j are refused", (given, message) => {
  expect(() => bindParameters(parseQuery("q", SOUND), given)).toThrow(message);
});
