// What readers learn of an import that nobody watched.
import { mkdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { startingSheetTable } from "@sheaf/library";
import { Redis } from "ioredis";
import { expect, onTestFinished, test } from "vitest";
import { codesOf, InProcess } from "../support/in-process.ts";
import { eventually, pick } from "../support/sheaf.ts";
import { rental, save, scratch, step, zip } from "../support/step.ts";

const CUT = rental().slice(0, 700);

test("a model whose latest upload failed is marked, and each answer from it warns until a later file is taken", async () => {
  const sheaf = new InProcess();
  const marks = async () => pick(await sheaf.models(), "uploadError").flat();
  const warns = async (query, given?) => codesOf(await sheaf.answer(query, given)).includes("UPLOAD_FAILED");
  const commandWarns = async (...words) => (await sheaf.command.here(...words)).stderr.includes("[UPLOAD_FAILED]");
  await sheaf.import([
    save("a.ifc", rental()),
    save("b.ifc", rental()),
    save("site.zip", await zip({ "1.ifc": rental(), "2.ifc": rental() })),
  ]);
  await sheaf.import([save("a.ifc", CUT), save("site.zip", "PK\x03\x04 cut")]);
  expect(await marks()).toEqual(["TRUNCATED", null, "TRUNCATED", "TRUNCATED"]);
  expect(
    await Promise.all([
      warns("rollup"),
      warns("portfolio-rollup"),
      commandWarns("shares", "a.ifc"),
      warns("rollup", { model: "b.ifc" }),
    ]),
  ).toEqual([true, true, true, false]);

  await sheaf.setSheet("a.ifc", "zone,member\nNew,Corridor");
  await sheaf.setSheet("b.ifc", "zone,member\nNew,Nowhere");
  expect((await marks()).slice(0, 2)).toEqual(["TRUNCATED", "BAD_SHEET"]);
  await sheaf.import([save("a.ifc", rental()), save("x/b.ifc", rental()), save("y/b.ifc", rental())]);
  expect((await marks()).slice(0, 2)).toEqual([null, "NAME_CLASH"]);
});

test("--mirror removes what has gone from the folder, and nothing else", async () => {
  const sheaf = new InProcess();
  const folder = join(scratch, "site");
  const archive = (...names) => zip(Object.fromEntries(names.map((name) => [name, step([])])));
  for (const name of ["stays.ifc", "breaks.ifc", "north/goes.ifc", "replaced.ifc"]) save(`site/${name}`, step([]));
  save("site/all.zip", await archive("1.ifc", "2.ifc", "3.ifc"));
  await sheaf.import(folder);
  await sheaf.import([save("elsewhere/replaced.ifc", step([])), save("elsewhere/other.ifc", step([]))]);
  const models = async () => pick(await sheaf.models(), "model").flat();
  const before = await models();

  renameSync(folder, `${folder}-away`);
  expect(await sheaf.command.import(folder, "--mirror")).toMatchObject([{ error: { code: "NOT_FOUND" } }]);
  mkdirSync(folder);
  expect(await sheaf.command.here("import", folder, "--mirror")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Nothing is removed.*holds no model/),
  });
  for (const [text, ...words] of [[""], [CUT], ["", "--detach"]]) {
    save("site/stays.ifc", text);
    expect((await sheaf.command.here("import", folder, "--mirror", ...words)).stderr).toMatch(
      /Nothing is removed.*none of its files was taken/,
    );
  }
  expect(await models()).toEqual(before);

  rmSync(folder, { recursive: true });
  renameSync(`${folder}-away`, folder);
  for (const name of ["north", "replaced.ifc"]) rmSync(join(folder, name), { recursive: true });
  save("site/breaks.ifc", CUT);
  save("site/all.zip", await archive("1.ifc", "2.ifc"));
  const { stdout } = await sheaf.command.here("import", `${folder}/`, "--mirror");
  expect(stdout.match(/(?<=^removed +[^/]+\/)[^:]+/gm)).toEqual(["all.zip/3.ifc", "north/goes.ifc"]);
  expect(await models()).toEqual([
    "all.zip/1.ifc",
    "all.zip/2.ifc",
    "breaks.ifc",
    "other.ifc",
    "replaced.ifc",
    "stays.ifc",
  ]);
  expect((await sheaf.command.here("import", join(folder, "stays.ifc"), "--mirror")).status).toBe(2);
});

test("jobs are filtered and paged in Redis, and a long message is cut in the list alone", async () => {
  const sheaf = new InProcess();
  const rows = Array.from({ length: 40 }, (_, n) => `Zone,Nowhere ${n}`);
  const [{ job, error }] = await sheaf.import(save("a.ifc", rental()), {
    shares: save("long.csv", ["zone,member", ...rows].join("\n")),
  });
  const server = await sheaf.serve({ withWorker: false });
  for (let number = 0; number < 60; number++)
    await server.call(`/api/portfolios/p${number % 2}/models/${number}`, { method: "PUT", body: "x" });

  const redis = new Redis(sheaf.env.REDIS_URL);
  const monitor = await redis.monitor();
  onTestFinished(() => [monitor, redis].forEach((client) => client.disconnect()));
  const commands = [];
  monitor.on(
    "monitor",
    (_time, [name, key]) => key?.startsWith(sheaf.env.SHEAF_QUEUE_PREFIX) && commands.push(name.toLowerCase()),
  );
  const page = await server.call("/api/jobs?portfolio=p1&status=queued&limit=2&offset=1");
  expect([pick(await page.json(), "model").flat(), page.headers.get("x-total-count")]).toEqual([["57", "55"], "30"]);
  await redis.echo(`${sheaf.env.SHEAF_QUEUE_PREFIX} end`);
  await eventually(() => expect(commands).toContain("echo"));
  expect(commands.filter((name) => name === "hgetall")).toHaveLength(2);

  expect((await sheaf.command.run("jobs", "--limit", 1)).stderr).toContain("1 of 61 jobs");
  const [listed] = await sheaf.jobs({ portfolio: sheaf.portfolio });
  expect([listed.message.length < 600, listed.message]).toEqual([
    true,
    expect.stringContaining(`(cut; \`sheaf jobs ${job}\``),
  ]);
  expect(await sheaf.command.rows("jobs", job)).toMatchObject([{ message: error.message }]);
});

/** The next use connects anew, as the next night's command would. */
async function deleteFileStore(sheaf) {
  await sheaf.close();
  rmSync(join(sheaf.env.SHEAF_HOME, "files"), { recursive: true });
}

test("importing again puts back what a deleted file store has lost, and names what it cannot", async () => {
  const sheaf = new InProcess();
  const file = save("m.ifc", rental());
  const shares = save("m.csv", "zone,member\nNew,Corridor");
  const startingSheet = async () => (await sheaf.use(startingSheetTable, sheaf.key("m.ifc"))).rows;
  await sheaf.import(file, { shares });
  const sheet = await startingSheet();
  await deleteFileStore(sheaf);
  await expect(startingSheet()).rejects.toMatchObject({ code: "FILE_MISSING" });
  expect(await sheaf.import(file)).toMatchObject([
    { error: { code: "FILE_MISSING", message: expect.stringContaining("m.csv") } },
  ]);
  expect(await sheaf.import(file, { shares })).toMatchObject([{ status: "unchanged", revision: 1, repaired: true }]);
  expect(await startingSheet()).toEqual(sheet);
});

test("floor plans that failed for a lost file are drawn once it is back", async () => {
  const sheaf = new InProcess();
  const file = save("plan.ifc", rental());
  await sheaf.import(file);
  await deleteFileStore(sheaf);
  const server = await sheaf.serve();
  const plans = () => server.json(`${server.modelPath("plan.ifc")}/floor-plans`);
  await eventually(async () => expect((await plans()).error.code).toBe("FILE_MISSING"));
  expect(await sheaf.import(file)).toMatchObject([{ repaired: true }]);
  expect((await plans()).error).toBeUndefined();
  await eventually(async () => expect((await plans()).storeys[0].spaces).toHaveLength(3));
});

test("remove shows a line break in a name as an escape", async () => {
  const sheaf = new InProcess();
  await sheaf.put("a\nb", step([]));
  expect((await sheaf.command.here("remove", "a\nb")).stdout).toBe(`removed ${sheaf.portfolio}/a\\u000ab\n`);
});
