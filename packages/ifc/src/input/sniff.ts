import { SheafError } from "@sheaf/core";
import { chunksOf, type Bytes } from "./byte-file.ts";

export type Form = "step" | "xml" | "zip" | "gzip" | "ole" | "utf-16le" | "utf-16be";

/** This many bytes at a file's start are enough to tell its form. */
export const HEAD_BYTES = 2 ** 14;

const withoutMark = (head: Buffer): string => head.toString("latin1").replace(/^(?:\xef\xbb\xbf)*\s*/, "");

/** Tells a file's form by its content. Returns undefined for a form that Sheaf cannot open. */
export function formOf(head: Buffer): Form | undefined {
  const [first, second, third, fourth] = head;
  if (first === 0x50 && second === 0x4b && (third === 3 || third === 5 || third === 7)) return "zip";
  if (first === 0x1f && second === 0x8b) return "gzip";
  // Old workbooks are in this container, and so are Revit's files.
  if (head.toString("latin1", 0, 4) === "\xd0\xcf\x11\xe0") return "ole";
  if ((first === 0xff && second === 0xfe && third) || (first && second === 0 && third && fourth === 0))
    return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0 && fourth)) return "utf-16be";
  const text = withoutMark(head);
  if (/^(ISO-10303-21|\/\*)/i.test(text) || (text.length > 2 && "ISO-10303-21".startsWith(text))) return "step";
  // A comment may push the root element out of sight; the XML reader then has the last word.
  const root = /<([\w:.-]+)[\s/>]/.exec(text.replace(/<!--[^]*?(-->|$)/g, ""))?.[1];
  if (root ? text.startsWith("<") && /(^|:)(ifcxml|iso_10303_28|uos)$/i.test(root) : /^<(\?xml|!--)/.test(text))
    return "xml";
  return undefined;
}

/** Whether a file's start shows it to be an IFC model, rather than just any STEP or XML file. */
export function looksLikeIfc(head: Buffer): boolean {
  const form = formOf(head);
  if (form === "utf-16le" || form === "utf-16be") return looksLikeIfc(Buffer.from(new TextDecoder(form).decode(head)));
  return (
    (form === "step" && /FILE_SCHEMA[\s(']*IFC/i.test(withoutMark(head))) ||
    (form === "xml" && /<[^>]*ifc/i.test(withoutMark(head)))
  );
}

/** The name of a workbook's stream, and that of any Office document with a password. */
const WORKBOOK_STREAMS = ["Workbook\0", "EncryptedPackage\0"].map((name) => Buffer.from(name, "utf16le"));

/** Tells whether an OLE file holds a workbook. The names of its streams stand at multiples of 128 bytes, so no chunk cuts one. */
export function holdsWorkbook(file: Bytes): boolean {
  for (const chunk of chunksOf(file)) if (WORKBOOK_STREAMS.some((name) => chunk.includes(name))) return true;
  return false;
}

const EXPORT_IT = "Export the model as IFC from the program that made it.";
const LOOKALIKES: [RegExp, string, string][] = [
  [/^$/, "empty", "Copy or download it again."],
  [/^version https?:\/\/git-lfs/, "a Git LFS pointer", "Run `git lfs pull` to fetch the model itself."],
  [
    /^(<\?xml[^>]*>\s*)?(<!--[^]*?-->\s*)*<(!doctype html|html|head|body)/i,
    "a web page",
    "Sign in if the site asks for it, and download the raw file.",
  ],
  [/^%PDF/, "a PDF", EXPORT_IT],
  [/^\xd0\xcf\x11\xe0/, "a Revit file, or an old Office document that is no workbook", EXPORT_IT],
  [/^AC10\d\d/, "a DWG drawing", EXPORT_IT],
  [/^(Rar!|7z\xbc\xaf|\xfd7zXZ|BZh)|^[^]{257}ustar/, "an archive other than zip or gzip", "Unpack it first."],
  [/^(\x89PNG|\xff\xd8\xff|GIF8)/, "a picture", EXPORT_IT],
  [/^(\xff\xfe\0\0|\0\0\xfe\xff)/, "text in UTF-32", "Save it as UTF-8."],
  [
    /^(HEADER\s*;|DATA\s*;|#\d+\s*=)/i,
    "a piece of a STEP file, without its first line `ISO-10303-21;`",
    "Export it again.",
  ],
  [/^[[{]/, "JSON", "Export the model as STEP (.ifc) or ifcXML."],
  [/^</, "XML other than ifcXML", EXPORT_IT],
];

export function notIfc(head: Buffer): SheafError {
  const text = withoutMark(head);
  const [, kind, advice] = LOOKALIKES.find(([pattern]) => pattern.test(text)) ?? [];
  if (kind)
    return new SheafError(
      "NOT_IFC",
      `This is not an IFC model: it ${kind === "empty" ? "is" : "looks like"} ${kind}. ${advice}`,
    );
  const start = text.slice(0, 40).split(/[\r\n]/)[0] ?? "";
  const looks = /^[ -~]+$/.test(start) ? `it starts with "${start}"` : "it holds binary data";
  return new SheafError(
    "NOT_IFC",
    `This is not an IFC model: ${looks}, where a model starts with ISO-10303-21. ${EXPORT_IT}`,
  );
}
