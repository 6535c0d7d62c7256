import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { defineConfig } from "vitest/config";

const { paths } = JSON.parse(readFileSync("tsconfig.json", "utf8")).compilerOptions;
const alias = Object.entries(paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name.replace("*", "([^/]+)")}$`),
  replacement: resolve(path.replace("*", "$1")),
}));

const WITHOUT_SERVERS = ["test/layout.test.ts", "test/precompiled.test.ts"];

export default defineConfig({
  resolve: { alias },
  test: {
    // These only end a test that hangs; nothing is asserted about time.
    testTimeout: 300_000,
    hookTimeout: 900_000,
    // Tests often wait for a server or a process, so three keep two cores busy.
    maxWorkers: 3,
    // The files of one worker share the loaded code and its readers. They keep apart by portfolio and queue.
    isolate: false,
    restoreMocks: true,
    setupFiles: ["test/support/each-file.ts"],
    reporters: ["default", "./test/support/skipped-reporter.ts"],
    coverage: { include: ["{packages,services}/*/src/**/*.{ts,tsx}"], reporter: ["text-summary", "html"] },
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: ["{packages,services}/*/src/**/*.test.ts", "queries/src/*.test.ts", ...WITHOUT_SERVERS],
        },
      },
      {
        extends: true,
        test: {
          name: "end-to-end",
          include: ["test/**/*.test.ts"],
          exclude: WITHOUT_SERVERS,
          globalSetup: "test/support/servers.ts",
        },
      },
      // CI runs these two as well. The first needs real files that are no part of the project; the second is slow.
      {
        extends: true,
        test: { name: "reference", include: ["test/**/*.reference.ts"], globalSetup: "test/support/servers.ts" },
      },
      {
        extends: true,
        test: {
          name: "checks",
          include: ["test/**/*.check.ts"],
          globalSetup: "test/support/servers.ts",
          // Many checks run a Neo4j of their own. Vitest needs a group of its own for another number of workers.
          maxWorkers: 2,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
