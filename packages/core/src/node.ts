// The part of this package that needs Node. The rest also runs in the browser.
export { assetPath, readManifest } from "./asset-path.ts";
export {
  checkEncoding,
  chooseCodePage,
  decodeText,
  describeGuess,
  detectCodePage,
  sampleText,
  WESTERN,
  type CodePage,
} from "./code-page.ts";
export { readSettings, type Settings } from "./settings.ts";
export { fitReaderHeap, READER_NODE_OPTIONS, tuneCommand, tuneReader } from "./v8-tuning.ts";
export { systemUser } from "./system-user.ts";
