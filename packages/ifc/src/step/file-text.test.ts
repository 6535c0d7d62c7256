import { readLimits } from "@sheaf/core";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { read } from "../../../../test/support/read.ts";
import { save, space, step, zip, zone } from "../../../../test/support/step.ts";
import { listEntries } from "../input/inspect.ts";

const named = (...names) => step(names.map((name, index) => `#${10 + index}=IFCBUILDING(@,$,'${name}');`));
const namesIn = ({ nodes }) =>
  Object.values(nodes)
    .slice(1)
    .map(({ name }) => name);

test("a second byte that is a backslash is part of its character", async () => {
  const found = await read(iconv.encode(named("機能", "表示\\\\X"), "shift_jis"), { encoding: "shift_jis" });
  expect([namesIn(found), found.codes]).toEqual([["機能", "表示\\X"], []]);
});

test("a Russian word that passes for UTF-8 is read like the rest of its file", async () => {
  const names = ["Её", "Общие помещения", "Арендатор Восток"];
  expect(namesIn(await read(iconv.encode(named(...names), "cp1251")))).toEqual(names);
});

test("a file in UTF-8 stays so beside a sheet in the named code page", async () => {
  const sheet = iconv.encode("zone,member\nАптека,Зал", "cp1251");
  const found = await read(step([space(10, "Зал", 5), zone(20, "Аптека")]), { sheet, encoding: "cp1251" });
  expect([found.areas, found.codes]).toEqual([{ Аптека: 5 }, []]);
});

test("a named code page that does not fit is reported", async () => {
  expect((await read(iconv.encode(named("Büro é"), "latin1"), { encoding: "shift_jis" })).codes).toEqual([
    "TEXT_REPAIRED",
  ]);
});

test.each(["nan", "-nan(ind)", "nan(snan).", "NaNQ", "-1.#IND00", "1.#QNAN0e+000", "inf", "-Infinity", "nan.E0"])(
  "%s is no number",
  async (token) => {
    const found = await read(step(space(10, "Room", token)));
    expect([found.nodes[10].area, found.codes]).toEqual([undefined, ["NOT_A_NUMBER"]]);
  },
);

/** An archive whose names are bytes of a code page, without the flag for UTF-8. */
async function archiveIn(encoding, names) {
  const raw = names.map((name) => iconv.encode(name, encoding));
  const standIns = raw.map((bytes, index) => String.fromCharCode(65 + index).repeat(bytes.length));
  const bytes = await zip(Object.fromEntries(standIns.map((name) => [name, named("House")])));
  standIns.forEach((name, index) => {
    const central = bytes.lastIndexOf(name);
    raw[index].copy(bytes, central);
    bytes[central - 37] &= ~8;
  });
  return save(`${encoding}.zip`, bytes);
}

test.each([
  ["cp866", ["Архитектурные решения.ifc", "Отопление и вентиляция.ifc"], undefined],
  ["cp866", ["Дом.ifc", "Цех.ifc"], "windows-1251"],
  ["shift_jis", ["機能.ifc", "設備.ifc"], "shift_jis"],
  ["cp437", ["Bâtiment.ifc", "Büro.ifc"], undefined],
])("names in an archive in %s are read", async (encoding, names, told) => {
  expect(await listEntries(await archiveIn(encoding, names), readLimits({}), told)).toEqual(names);
});
