// An upload's line says what has become of it, and a slip does not make a second copy.
import { expect, test } from "vitest";
import { button, expectSound, usePages } from "../support/browser.ts";
import { pick } from "../support/sheaf.ts";
import { InProcess } from "../support/in-process.ts";
import { hall, rental, zip } from "../support/step.ts";

const sheaf = new InProcess();
const pages = usePages(sheaf);
const CUT = rental().slice(0, 400);
const home = `/?portfolio=${sheaf.portfolio}`;
const fileOf = (name, content) => ({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
const choose = (page, ...files) => page.getByLabel("Choose files").setInputFiles(files);

test("an archive has a line for each model, the count names the failure, and a reload keeps it", async () => {
  const page = await pages.goto(home);
  await choose(page, fileOf("both.zip", await zip({ "good.ifc": hall(2, 10), "cut.ifc": CUT })));
  await page.getByRole("heading", { name: "Uploads: 1 of 2 done, 1 failed" }).waitFor();
  await page.reload();
  await page
    .getByRole("listitem")
    .filter({ hasText: /^both.zip\/cut.ifc.*Retry$/ })
    .waitFor();
  await page.getByRole("listitem").filter({ hasText: "both.zip/good.ifcimported: revision 1" }).waitFor();
  await expectSound(page);
  expect((await sheaf.jobs({ status: "failed" }))[0].message).toMatch(
    /^Of the archive's 2 models, 1 is imported and 1 failed. "cut.ifc": /,
  );
});

test("a cut file that is retried after a good one is superseded, in its line and among the jobs", async () => {
  const page = await pages.goto(home);
  await choose(page, fileOf("late.ifc", CUT));
  await button(page, "Retry").waitFor();
  await sheaf.put("late.ifc", hall(3, 10).replaceAll("'0000", "'1000"));
  const [{ id }] = await sheaf.jobs({ status: "failed" });
  await pages.server.call(`/api/jobs/${id}/retry`, { method: "POST" });
  await page.getByText("superseded: A later upload of this model stays current").waitFor();
  await page.getByRole("link", { name: "Jobs" }).click();
  await page.getByLabel("Portfolio").selectOption(sheaf.portfolio);
  await page.getByRole("cell", { name: "superseded" }).waitFor();
});

test("a line outlasts a broken connection", async () => {
  const page = await pages.goto(home);
  await page.route("**/events", (route) => route.abort(), { times: 1 });
  await choose(page, fileOf("far.ifc", hall(1, 10).replaceAll("'0000", "'2000")));
  await page.getByText("sent; waiting for Sheaf to answer").waitFor();
  await page.getByText("imported: revision 1").waitFor();
});

test("Into outlasts a reload, a near name is asked about, and a model's page replaces its file", async () => {
  await sheaf.put("rooms.ifc", rental(), { building: "Quay" });
  const page = await pages.goto("/?portfolio=none");
  await page.getByLabel("Into").fill(sheaf.portfolio.toUpperCase());
  await page.getByLabel("As one building").fill("quay");
  await choose(page, fileOf("more.ifc", hall(1, 5).replaceAll("'0000", "'3000")));
  await button(page, `Into ${sheaf.portfolio}`).click();
  await button(page, "Into Quay").click();
  await page.getByText("imported: revision 1").waitFor();
  expect(pick(await sheaf.models({ model: "more.ifc" }), "building")).toEqual([["Quay"]]);
  await page.goto("/");
  expect(await page.getByLabel("Into").inputValue()).toBe(sheaf.portfolio);

  await page.goto(pages.pathOf("revisions", "rooms.ifc"));
  await page.getByLabel("Replace the file").setInputFiles(fileOf("rooms-v2.ifc", rental(0.5)));
  await button(page.getByRole("dialog"), "Replace").click();
  await page.getByRole("cell", { name: "2 current" }).waitFor();
  await expectSound(page);
});

test("a double click on Cancel cancels one job", async () => {
  const idle = new InProcess();
  const server = await idle.serve({ withWorker: false });
  for (const model of ["a", "b", "c"]) await idle.put(model, rental(), { detach: true });
  const page = await pages.goto(`${server.url}/jobs?status=queued`);
  await button(page, "Cancel").first().dblclick({ delay: 100 });
  await page.getByRole("heading", { name: "2 jobs" }).waitFor();
  expect(pick(await idle.jobs(), "model", "status")).toEqual([
    ["c", "failed"],
    ["b", "queued"],
    ["a", "queued"],
  ]);
});
