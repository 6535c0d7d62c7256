// Three changes to the bundled copy of Neo4j's driver, which has no setting for any of them. They are there to save time.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Plugin, PluginBuild } from "esbuild";

const PACK_PLAIN = JSON.stringify(resolve("packages/graph/src/writing/pack-plain.ts"));

/** Each pair is a text in the file, and what it becomes. */
function replaceIn(bundling: PluginBuild, filter: RegExp, ...replacements: [string, string][]): void {
  bundling.onLoad({ filter }, ({ path }) => {
    let contents = readFileSync(path, "utf8");
    for (const [text, replacement] of replacements) {
      if (!contents.includes(text)) throw new Error(`${path} has changed. Bring ${import.meta.filename} up to date.`);
      contents = contents.replace(text, () => replacement);
    }
    return { contents };
  });
}

export const boltPatches: Plugin = {
  name: "bolt-patches",
  setup(bundling) {
    replaceIn(
      bundling,
      /neo4j-driver-bolt-connection.lib.channel.chunking\.js$/,
      // The driver sends 1,400 bytes with each system call. A batch of nodes has megabytes.
      ["_DEFAULT_BUFFER_SIZE = 1400;", "_DEFAULT_BUFFER_SIZE = 32000;"],
      // It reads a long reply in its pieces, and searches them again for each byte.
      [
        "new combined_buf_1.default(this._currentMessage)",
        "channel_buf_1.alloc(Buffer.concat(this._currentMessage.map((piece) => piece._buffer)))",
      ],
    );
    // It makes a function and several objects for each value that it sends, and a batch of nodes has a hundred thousand.
    const packNull = "if (x === null) {";
    replaceIn(bundling, /neo4j-driver-bolt-connection.lib.packstream.packstream-v1\.js$/, [
      packNull,
      `const packed = x && typeof x === "object" && require(${PACK_PLAIN}).bytesOf(x);
       if (packed) return () => this._ch.writeBytes(channel_1.alloc(packed));
       ${packNull}`,
    ]);
  },
};
