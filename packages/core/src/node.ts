// The part of this package that needs Node. The rest also runs in the browser.
export { assetPath, readManifest } from "./asset-path.ts";
export { readSettings, type Settings } from "./settings.ts";
export { setV8Flags } from "./v8-flags.ts";
