import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { checkEncoding, chooseCodePage, sampleText } from "./code-page.ts";

const chosen = (text, encoding) => chooseCodePage(sampleText([iconv.encode(text, encoding)]).legacy, undefined);

test.each([
  ["windows-1251", "Кухня,Спальня,Коридор,Санузел,Этаж 1,Стена,Окно"],
  [
    "windows-1250",
    "Łazienka,Pokój,Przedpokój,Ściana,Piętro,Klatka schodowa wejście,Część wspólna,Złącze,Położenie,Urządzenie",
  ],
  [
    "windows-1251",
    "Basic Wall:Наружная стена - Generic 200mm Exterior,Office and meeting room Переговорная комната,Level 1 Этаж",
  ],
  ["shift_jis", "事務所ゾーン,共用機能,会議室,廊下,トイレ,階段,エレベーター"],
  ["gb18030", "办公室,会议室,走廊,卫生间,楼梯,一层,基本墙,常规,面积"],
  ["euc-kr", "사무실,회의실,복도,화장실,계단,기본 벽,면적"],
])("%s is told from its text", (encoding, text) => {
  expect(chosen(text, encoding)).toEqual({ encoding, basis: "detected" });
});

test("Western names are never taken for anything else", () => {
  const words = `Büro Küche Größe Fläche Außenwand Müller&Söhne Café Bâtiment Étage Pièce à Œuvre Baño Salón Año Niño Kjøkken Værelse
    Påbygg Ääniä Käytävä Pää Instalações Área Þvottahús Baðherbergi Íbúð m² m³ Ø 20°C Città Ærø ÅÄÖ äöü éèê „Süd“ € É Ünal Çelik`;
  const names = fc.array(fc.constantFrom(...words.split(/\s+/)), { minLength: 1, maxLength: 40 });
  fc.assert(
    fc.property(names, fc.constantFrom(",", " "), (words, gap) => {
      expect(chosen(words.join(gap), "windows-1252").encoding).toBe("windows-1252");
    }),
    { seed: 1, numRuns: 1500 },
  );
});

test("a name is checked", () => {
  expect(checkEncoding(" CP1251 ")).toBe("cp1251");
  for (const name of ["", "klingon", "utf-16le", "base64", "__proto__"])
    expect(() => checkEncoding(name), name).toThrow(/no code page/);
});
