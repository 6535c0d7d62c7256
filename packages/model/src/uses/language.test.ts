import { expect, test } from "vitest";
import { entriesOf, Language } from "./language.ts";
import { WORD_LISTS } from "./use-of-room.ts";

const lists = Object.entries(WORD_LISTS);

test.each(lists)("no %s word hides another that has the same stem and another meaning", (_, list) => {
  const language = new Language(list);
  const hidden = entriesOf(list).flatMap(({ word, kind, use }) =>
    language
      .keysOf(word)
      .map((key) => language.entries.get(key))
      .filter((found) => found.kind !== kind || found.use !== use)
      .map((found) => `${found.word} hides ${word}`),
  );
  expect(hidden).toEqual([]);
});

test.each(lists)("the %s words are in lower case, with a comma and a space between them", (_, list) => {
  const words = entriesOf(list).map(({ word }) => word);
  expect(words.filter((word) => !/^\p{Ll}+([ '/&-]\p{Ll}+){0,5}$/u.test(word))).toEqual([]);
  expect(["first", "last", "compound"]).toContain(list.head);
});
