// Refuses a Node.js on which the build would crash or an import could stall, before anything is installed.
import { readFileSync } from "node:fs";

/** @type {{ engines: { node: string } }} */
const { engines } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);

const isSupported = engines.node.split(" || ").some((range) => {
  const [leastMajor = 0, leastMinor = 0] = range.replace(/^\D+/, "").split(".").map(Number);
  return major === leastMajor ? minor >= leastMinor : range.startsWith(">=") && major > leastMajor;
});

if (!isSupported) {
  console.error(
    `Sheaf cannot be built on Node.js ${process.versions.node}. It needs 20.19 or a later 20, or else 22.14 or later. ` +
      "21, and 22.0 to 22.11, lack what its build tools use. 22.12 and 22.13 can lose a message between two processes, " +
      "which stalls an import. Install the current LTS release of Node.js.",
  );
  process.exit(1);
}
