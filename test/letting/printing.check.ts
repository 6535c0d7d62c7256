// A charge's files, in the programs that people open them with.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chargeToFolder, makeCharge, setLeases } from "@sheaf/library";
import { beforeAll, describe, expect, test } from "vitest";
import { launch, skipWithoutBrowser } from "../support/browser.ts";
import { InProcess } from "../support/in-process.ts";
import { rental, scratch } from "../support/step.ts";

const sheaf = new InProcess();
const folder = join(scratch, "bills");
const run = (program, ...words) => execFileSync(program, words, { encoding: "utf8", stdio: "pipe" });

/** Skips a test where a program is missing, except in CI. */
function need(program, flag, skip) {
  try {
    run(program, flag);
  } catch (error) {
    if (process.env.CI) throw error;
    skip(`${program} is not installed.`);
  }
}

beforeAll(async () => {
  await sheaf.put("court", rental());
  const leases = "unit,tenant,from,to\nTenant A,=Old Bakery,,2026-06-30\nTenant A,New Café,2026-09-01,";
  await sheaf.use(setLeases, sheaf.key("court"), { content: Buffer.from(leases) });
  const costs = [
    "cost,amount",
    ...Array.from({ length: 20 }, (_, index) => `Cleaning of part ${index + 1},36500`),
  ].join("\n");
  const request = { within: "Lettable", from: "2026-01-01", to: "2026-12-31", costs: Buffer.from(costs) };
  await sheaf.use(chargeToFolder, await sheaf.use(makeCharge, sheaf.key("court"), request), folder);
});

describe("Chromium", () => {
  skipWithoutBrowser();

  test("prints a tenant's twenty costs on one page of A4", async ({ skip }) => {
    need("pdftotext", "-v", skip);
    const browser = await launch();
    const page = await browser.newPage();
    await page.goto(pathToFileURL(join(folder, "New Café.html")).href);
    await page.pdf({ path: join(scratch, "page.pdf"), preferCSSPageSize: true });
    await browser.close();
    const text = run("pdftotext", "-layout", join(scratch, "page.pdf"), "-");
    expect([text.match(/\f/g).length, text.match(/62\.00% +122 +7,564\.00/g).length]).toEqual([1, 20]);
    expect(text).toMatch(/revision 1 of.*Still to pay +151,280\.00/s);
  });
});

test("LibreOffice opens the workbook, with its amounts as numbers and its names as text", ({ skip }) => {
  need("soffice", "--version", skip);
  const profile = `-env:UserInstallation=${pathToFileURL(join(scratch, "profile"))}`;
  const everySheetAsStored = "csv:Text - txt - csv (StarCalc):44,34,76,1,,0,true,true,false,false,false,-1";
  run(
    "soffice",
    profile,
    "--headless",
    "--convert-to",
    everySheetAsStored,
    "--outdir",
    scratch,
    join(folder, "service-charge.xlsx"),
  );
  const worksheet = (name) => readFileSync(join(scratch, `service-charge-${name}.csv`), "utf8");
  expect(worksheet("Units and costs")).toContain(`"Tenant A",62,${"22630,".repeat(20)}452600`);
  expect(worksheet("Tenants")).toContain('"=Old Bakery",224440,0,224440');
});
