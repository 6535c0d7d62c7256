// `npm run dev`: the API, a worker and the page, from their source. A change restarts the first two, or reloads the page.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { createServer } from "vite";

const { values } = parseArgs({
  options: { port: { type: "string", default: "4320" }, "api-port": { type: "string", default: "4330" } },
});
const target = `http://127.0.0.1:${values["api-port"]}`;

// The reader's process and the queries are no imports of the server, so they are named.
const watched = ["packages/*/src/**/*.ts", "queries/**/*.cypher"].flatMap((pattern) => ["--include", pattern]);
const tsx = fileURLToPath(import.meta.resolve("tsx/cli"));
const server = spawn(
  process.execPath,
  [tsx, "watch", "--clear-screen=false", ...watched, "bin/main.ts", "serve", "--port", values["api-port"]],
  {
    stdio: ["ignore", "inherit", "inherit"],
    // Ctrl-C would reach both tsx and the server, and tsx takes two signals as an order to kill.
    detached: true,
  },
);

const page = await createServer({
  root: "services/web",
  configFile: false,
  clearScreen: false,
  resolve: { tsconfigPaths: true },
  server: {
    host: "127.0.0.1",
    port: Number(values.port),
    strictPort: true,
    // The API refuses a request whose Origin is not its Host, so the Host must stay.
    proxy: { "^/(api/(?!docs)|healthz|metrics)": { target, changeOrigin: false } },
  },
});
for (const signal of ["SIGINT", "SIGHUP"]) process.once(signal, () => server.kill());
process.once("exit", () => server.kill());
await page.listen();
console.error(`Open http://127.0.0.1:${values.port}, where the page reloads. The server below is the API behind it.`);
await once(server, "exit");
await page.close();
