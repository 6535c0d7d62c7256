// Two changes to the bundled copy of Neo4j's driver, which has no setting for either. Both only save time.
import { readFileSync } from "node:fs";
import type { Plugin, PluginBuild } from "esbuild";

/**
 * The driver makes three objects for each string that it sends, and a batch of nodes has a hundred thousand. This writes a
 * short ASCII string straight into the open chunk, with PackStream's marker of one or two bytes. Any other takes the usual way.
 */
const PACK_SHORT_STRING = `
  const chunk = this._ch._buffer;
  if (x.length < 256 && this._ch._chunkOpen && chunk.remaining() > x.length + 2) {
    const target = chunk._buffer;
    let place = chunk.position;
    if (x.length >= 16) target[place++] = STRING_8;
    target[place++] = x.length >= 16 ? x.length : TINY_STRING | x.length;
    let allBits = 0;
    for (let index = 0; index < x.length; index++) allBits |= target[place++] = x.charCodeAt(index);
    if (allBits < 128) {
      chunk.position = place;
      return;
    }
  }`;

function replaceIn(bundling: PluginBuild, filter: RegExp, text: string, replacement: string): void {
  bundling.onLoad({ filter }, ({ path }) => {
    const source = readFileSync(path, "utf8");
    if (!source.includes(text)) throw new Error(`${path} has changed. Bring tools/bolt-patches.ts up to date.`);
    return { contents: source.replace(text, replacement) };
  });
}

export const boltPatches: Plugin = {
  name: "bolt-patches",
  setup(bundling) {
    // The driver sends 1,400 bytes with each system call. A batch of nodes has megabytes.
    replaceIn(
      bundling,
      /neo4j-driver-bolt-connection.lib.channel.chunking\.js$/,
      "_DEFAULT_BUFFER_SIZE = 1400;",
      "_DEFAULT_BUFFER_SIZE = 32000;",
    );
    const packString = "Packer.prototype.packString = function (x) {";
    replaceIn(
      bundling,
      /neo4j-driver-bolt-connection.lib.packstream.packstream-v1\.js$/,
      packString,
      packString + PACK_SHORT_STRING,
    );
  },
};
