import { expect, test } from "vitest";
import { cleanToken } from "./clean-token.ts";

test.each([" a-1\n", "a–1", "Bearer a-1", "“a-1”", "a-\u200b1", "a\u00ad-1"])("the pasted token %j is a-1", (typed) => {
  expect(cleanToken(typed)).toBe("a-1");
});

test("a character that no header can carry is named", () => {
  expect(() => cleanToken("a-1…")).toThrow("none has the character …");
});
