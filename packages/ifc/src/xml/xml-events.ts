import { isUtf8 } from "node:buffer";
import { limitExceeded, SheafError, type Limits } from "@sheaf/core";
import { chooseCodePage, describeGuess, sampleText } from "@sheaf/core/node";
import type { FindingLog } from "@sheaf/model";
import iconv from "iconv-lite";
import { SaxesParser } from "saxes";
import { chunksOf, slice, type Bytes } from "../input/byte-file.ts";
import type { Frame } from "./frames.ts";

function isAllUtf8(file: Bytes): boolean {
  let carried: Buffer = Buffer.alloc(0);
  for (const chunk of chunksOf(file)) {
    const bytes = Buffer.concat([carried, chunk]);
    // The last character may go on in the next chunk.
    let end = bytes.length - 1;
    while (end > 0 && end > bytes.length - 4 && ((bytes[end] as number) & 0xc0) === 0x80) end--;
    if (!isUtf8(bytes.subarray(0, end))) return false;
    carried = bytes.subarray(end);
  }
  return true;
}

/** Valid UTF-8 is UTF-8 whatever the declaration says, because editors save a file anew and leave that line alone. */
export function encodingOf(file: Bytes, named: string | undefined, findings: FindingLog): string {
  if (isAllUtf8(file)) return "utf-8";
  const declared =
    /<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/.exec(slice(file, 0, 400).toString("latin1"))?.[1] ?? "utf-8";
  if (!/^(utf|ucs|(us-)?ascii)/i.test(declared) && iconv.encodingExists(declared))
    return /^iso-8859-1$/i.test(declared) ? "windows-1252" : declared;
  const codePage = chooseCodePage(sampleText(chunksOf(file)).legacy, named);
  if (codePage.basis !== "named") {
    const advice = "If names read wrongly, name its code page with --encoding, or save it as UTF-8.";
    findings.add("TEXT_REPAIRED", null, `The file has ${describeGuess(codePage)}. ${advice}`);
  }
  return codePage.encoding;
}

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

/** A frame throws this error, and the parser adds the line number. */
export class XmlFault extends Error {}

/** Streams a document's elements to `root` and the frames that it opens. No entity or DTD is ever expanded or fetched. */
export function walkXml(file: Bytes, encoding: string, root: Frame, limits: Limits): void {
  const parser = new SaxesParser();
  const frames = [root];
  let text = "";
  let sinceTag = 0;
  let isClosing = false;
  const malformed = (what: string): SheafError =>
    new SheafError("MALFORMED", `Line ${parser.line}: ${what}. Fix that line, or export the file again.`);
  parser.on("error", ({ message }) => {
    if (isClosing)
      throw new SheafError(
        "TRUNCATED",
        `The file ends at line ${parser.line}, before its elements are closed. Its copy, download or export was cut short: get it again.`,
      );
    const what = message.replace(/^\d+:\d+: |\.$/g, "");
    throw malformed(
      what === "undefined entity" ? "an entity other than XML's own five is used, and Sheaf expands none" : what,
    );
  });
  parser.on("opentag", ({ name, attributes }) => {
    if (frames.length > limits.nesting) throw limitExceeded(limits, "nesting", `, on line ${parser.line}`);
    const entries = Object.entries(attributes).map(
      ([key, value]) => [key.startsWith("xmlns") ? key : localName(key), value] as const,
    );
    frames.push((frames.at(-1) as Frame).open({ name: localName(name), attributes: new Map(entries) }));
    text = "";
    sinceTag = 0;
  });
  parser.on("text", (more) => (text += more));
  parser.on("cdata", (more) => (text += more));
  parser.on("closetag", () => {
    frames.pop()?.close(text);
    text = "";
    sinceTag = 0;
  });
  const decoder = iconv.getDecoder(encoding);
  let hasBegun = false;
  try {
    for (const chunk of chunksOf(file)) {
      const decoded: string = hasBegun ? decoder.write(chunk) : decoder.write(chunk).trimStart();
      hasBegun ||= decoded !== "";
      // DOS editors end a file with Ctrl-Z, and some downloads with zeros.
      parser.write(frames.length === 1 || chunk.length < 2 ** 18 ? decoded.replace(/[\0\cZ]{1,4096}$/, "") : decoded);
      if ((sinceTag += chunk.length) > limits.recordBytes + chunk.length)
        throw limitExceeded(limits, "recordBytes", `, on line ${parser.line}`);
    }
  } catch (error) {
    throw error instanceof XmlFault ? malformed(error.message) : error;
  }
  isClosing = true;
  parser.close();
}
