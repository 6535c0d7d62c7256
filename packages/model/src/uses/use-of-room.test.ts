import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { useOfRoom, useOfText } from "./use-of-room.ts";
import { USE_GROUPS, useGroupOf, USES } from "./uses.ts";

/** Checks the use of each text in lists by use. The list "unknown" holds the texts that must tell none. */
function expectUses(textsByUse: Record<string, string[]>): void {
  const expected = Object.entries(textsByUse).flatMap(([use, texts]) => texts.map((text) => [text, use]));
  expect(expected.map(([text]) => [text, useOfText(text)?.use ?? "unknown"])).toEqual(expected);
}

test("the name of each use tells that use, and each use has a group", () => {
  expect(USES).toHaveLength(16);
  expect(USES.map((use) => useOfText(use)?.use)).toEqual(USES);
  expect([...new Set(USES.map(useGroupOf))]).toEqual(USE_GROUPS);
});

test("rooms are known in eight languages, also in the plural", () => {
  expectUses({
    office: ["Offices", "Büros", "Bureaux", "Kantoren", "Oficinas", "Uffici", "Kontor", "Кабинеты"],
    circulation: ["Lobbies", "Flure", "Couloirs", "Gangen", "Pasillos", "Corridoi", "Korridorer", "Коридоры"],
  });
});

test("letter case, accents, numbers and punctuation change nothing", () => {
  expectUses({
    office: ["BÜRO", "Buero 2.01", "Buro", "Bu\u0308ro", "OFFICE_3"],
    living: ["Schlafzimmer1", "MasterBedroom", "Bed Room", "SEJOUR"],
    sanitary: ["WC-D", "W.C.", "S.D.B.", "с/у", "Men's", "MENS"],
  });
});

test("the abbreviations on drawings are known", () => {
  expectUses({ plant: ["MECH RM", "M&E", "ИТП"], storage: ["JAN.", "HWR", "AR"], circulation: ["VEST", "TRH", "DGT"] });
});

test("an English phrase is what its last word says, up to a preposition", () => {
  expectUses({ storage: ["Office Storage", "Storage for Gym"], office: ["Warehouse Office", "Office North"] });
});

test("a phrase in another language is what its first word says", () => {
  expectUses({
    storage: ["Lager Büro", "Almacén de cocina", "Rangement cuisine"],
    sanitary: ["WC Büro", "Salle de bains", "Damen WC"],
    circulation: ["Flur Keller", "Технический коридор"],
    office: ["Ufficio tecnico", "Кабинет директора"],
  });
});

test("a compound is what its last part says, or the part before a word for any room", () => {
  expectUses({
    circulation: ["Büroflur", "Kellertreppe", "Eingangshalle"],
    office: ["Werkstattbüro", "Lager-Büro"],
    storage: ["Getränkelager", "Lagerhalle", "Toestellenberging", "Lägenhetsförråd"],
    meeting: ["Besprechungsräume", "Vergaderruimte", "Mötesrum"],
  });
});

test("a listed word inside another word tells nothing", () => {
  expectUses({ unknown: ["Jahrgang 5", "Villager", "Badge", "Flurstück 12", "Kastanie"] });
});

test("a name that lists several uses has the first, unless the list itself is a known phrase", () => {
  expectUses({ storage: ["Lager/Technik", "Storage (Office)"], living: ["Wohnen/Essen", "Kitchen/Living"] });
});

test("a weak word yields to any other, and a vague one tells only by itself", () => {
  expectUses({
    living: ["Apartment 3"],
    sanitary: ["Apartment 3 - Bathroom"],
    circulation: ["Hall 2"],
    catering: ["Dining Hall"],
    unknown: ["Jubilee Hall"],
  });
});

test("a word that differs between languages tells a use only where other words show the language", () => {
  expectUses({ unknown: ["Magasin"], retail: ["Magasin principal"], storage: ["Magasin norra"], plant: ["Valve"] });
});

test("voids, floor areas, room numbers and words for any room have no use", () => {
  expectUses({
    unknown: ["Stair Void", "Luftraum Treppenhaus", "Open to Below", "Office GFA", "1BR04", "A104", "", "Room", "Sala"],
  });
});

test("the word that decided is given as it is listed", () => {
  expect(useOfText("GRUPPENBUEROS 2")).toEqual({ use: "office", word: "büro" });
});

test("only the start of a very long text is read", () => {
  expectUses({ office: [`Office ${"x".repeat(10_000)}`], unknown: [`${"raum".repeat(2500)} Office`] });
});

test("a classification beats a name, and the first text that tells wins", () => {
  expect(useOfRoom({ classifications: ["13-00", "13-15 11 34 11: Office"], names: ["Corridor"] })).toEqual({
    use: "office",
    useGroup: "usable",
    useSource: "classification",
    useWord: "office",
  });
  expect(useOfRoom({ classifications: ["SL_20"], names: ["A104", "Flur", "Lager"] })).toEqual({
    use: "circulation",
    useGroup: "circulation",
    useSource: "name",
    useWord: "flur",
  });
  expect(useOfRoom({ classifications: [], names: ["Space"] })).toBeUndefined();
});

test("of the real names with model-labelled uses, at least 85% are right and at most 3% wrong", () => {
  const lines = readFileSync("test/cases/portfolio/uses.tsv", "utf8").trim().split(/\r?\n/).slice(1);
  const results = lines.map((line) => {
    const [name, accepted] = line.split("\t");
    const use = useOfText(name)?.use ?? "unknown";
    if (accepted.split("|").includes(use)) return "right";
    return use === "unknown" ? "unknown" : "wrong";
  });
  const shareOf = (result: string): number => results.filter((each) => each === result).length / results.length;
  expect(shareOf("right")).toBeGreaterThanOrEqual(0.85);
  expect(shareOf("wrong")).toBeLessThanOrEqual(0.03);
});
