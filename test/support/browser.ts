import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, beforeEach, expect, vi } from "vitest";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

function find() {
  const onPath = NAMES.flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)));
  return [
    process.env.CHROMIUM,
    ...onPath,
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    chromium.executablePath(),
  ].find((path) => path && existsSync(path));
}

export const executablePath = find();
if (!executablePath && process.env.CI) throw new Error("CI must run the page's tests, and has no Chromium.");

/** Call it in a file or a `describe` whose tests need the browser. */
export function skipWithoutBrowser() {
  beforeEach(({ skip }) => skip(!executablePath, "No Chromium was found. Install it, or set CHROMIUM to its path."));
}

export const launch = () =>
  chromium.launch({
    executablePath,
    args: ["--disable-background-networking", "--disable-component-update", "--disable-quic"],
  });

/** A page that remembers its console's errors, and any request that leaves the server. */
export async function openPage(browser, baseURL, options = {}) {
  const page = await (
    await browser.newContext({ baseURL, permissions: ["clipboard-read", "clipboard-write"], ...options })
  ).newPage();
  page.setDefaultTimeout(90_000);
  const problems = [];
  page.on(
    "console",
    (message) => message.type() === "error" && problems.push(`${message.text()} ${message.location().url}`),
  );
  page.on("pageerror", (error) => problems.push(error.message));
  page.on(
    "request",
    (request) =>
      request
        .url()
        .replace(/^blob:/, "")
        .startsWith(baseURL) || problems.push(request.url()),
  );
  return Object.assign(page, { problems });
}

/** Waits for the view, and holds it against axe, the console and the window's width. */
export async function expectSound(page) {
  await page.locator("h1").waitFor();
  await expect.poll(() => page.locator("[aria-busy]").count(), { timeout: 90_000 }).toBe(0);
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate("axe.run()");
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  expect(page.problems).toEqual([]);
  // The page has buttons and links of its own for what the terminal does with commands.
  expect(
    (await page.locator(".notice, .error-text, .findings, .job-message").allTextContents()).join("\n"),
  ).not.toMatch(/`sheaf |\s--[a-z]/);
  expect(await page.evaluate("document.documentElement.scrollWidth - innerWidth")).toBeLessThanOrEqual(0);
}

export async function downloaded(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return Buffer.concat(await (await download.createReadStream()).toArray());
}

export const cellsOf = (table) =>
  table
    .locator("tbody tr")
    .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent.trim())));

export const button = (scope, name) => scope.getByRole("button", { name, exact: typeof name === "string" });

export const hasRows = (page, name, rows) =>
  vi.waitFor(async () => expect(await cellsOf(page.getByRole("table", { name, exact: true }))).toEqual(rows), {
    timeout: 90_000,
  });

/** Gives a test file a server and a browser, or skips its tests where there is none. */
export function usePages(sheaf) {
  const pages = {
    server: undefined,
    browser: undefined,
    pathOf: (view, model, more = {}) =>
      `/model/${view}?${new URLSearchParams({ portfolio: sheaf.portfolio, model, ...more })}`,
    async goto(path, options?) {
      const page = await openPage(pages.browser, pages.server.url, options);
      await page.goto(path);
      return page;
    },
    open: (view, model, more?) => pages.goto(pages.pathOf(view, model, more)),
  };
  skipWithoutBrowser();
  beforeAll(async () => {
    if (executablePath) [pages.server, pages.browser] = await Promise.all([sheaf.serve(), launch()]);
  });
  afterAll(() => pages.browser?.close());
  return pages;
}
