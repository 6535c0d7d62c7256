import { FileText } from "./file-text.ts";
import { decodeString, stringEnd } from "./strings.ts";

/** A token that is no value of any kind. */
export const BAD_TOKEN = Symbol("bad token");
/** This character starts a string that stands for a value in `placeholders`. */
export const PLACEHOLDER_MARK = "\u0001";
/** web-ifc holds ids in 32 bits, so those from here on travel under an alias. */
const FIRST_ALIAS = 1e9;

const SCALAR = String.raw`(?:\$|#\d{1,9}|'[ -&(-\[\]-~]*'|-?\d{1,15}(?:\.\d*(?:E[+-]?\d{1,2})?)?|\.[A-Z_][A-Z\d_]*\.)`;
const ITEM = String.raw`(?:${SCALAR}|IFC[A-Z\d]+\((?!\$)${SCALAR}\))`;
const COMMA = ", ?";
const ATTRIBUTE = String.raw`(?:${ITEM}|\((?:${ITEM}(?:${COMMA}${ITEM})*)?\))`;
/** Most records are written just as web-ifc reads them. */
const ALREADY_CLEAN = new RegExp(String.raw`^\(${ATTRIBUTE}(?:${COMMA}${ATTRIBUTE})*\)$`);

const GAP = /(?:[\0- \xa0\xc2]|\/\*[^]*?\*\/)*/y;
const WORD = /(?:[^(),'/]|\/\*[^]*?\*\/|\/)*/y;
const NUMBER = /^([+-]?)(\d+\.?\d*|\.\d+)(?:[ED]([+-]?\d+))?$/;
/** How C runtimes and others print infinity and not-a-number. */
const NOT_A_NUMBER = /^[+-]?(?:1\.#[A-Z]+\d*(?:E[+-]?\d+)?|[QS]?NAN[QS]?|INF(?:INITY)?|IND)\.?0*(?:E[+-]?\d+)?$/;

/**
 * Rewrites records' attributes in the one spelling that web-ifc reads rightly. What it cannot hold, such as long or
 * escaped strings, non-numbers and bad tokens, is replaced by a placeholder. One cleaner serves one batch.
 */
export class Cleaner {
  readonly placeholders: (string | number | typeof BAD_TOKEN)[] = [];
  readonly largeIds: number[] = [];
  private readonly aliases = new Map<number, number>();
  private text = "";
  private bytes: Buffer = Buffer.alloc(0);
  private offset = 0;
  private id = 0;

  /** Without `fileText`, strings are read as UTF-8 or else as Western. */
  constructor(
    private readonly onRepair: (id: number, what: string, text: string) => void,
    private readonly fileText = new FileText(() => []),
  ) {}

  alias(id: number): number {
    if (id < FIRST_ALIAS && id > 0) return id;
    const alias = this.aliases.get(id) ?? FIRST_ALIAS + this.largeIds.push(id) - 1;
    this.aliases.set(id, alias);
    return alias;
  }

  /** The id that a cleaned reference stands for. */
  idOf(alias: number): number {
    return alias < FIRST_ALIAS ? alias : (this.largeIds[alias - FIRST_ALIAS] ?? alias);
  }

  /** `text` is a record's bracketed attributes, one character a byte. */
  clean(id: number, text: string): string {
    if (text.length < 4096 && ALREADY_CLEAN.test(text) && !text.includes("#0")) return text;
    this.id = id;
    this.text = text;
    this.bytes = Buffer.from(`${text};   `, "latin1");
    this.offset = 0;
    return `(${this.items()
      .map((item) => item || "$")
      .join()})`;
  }

  private keep(value: string | number | typeof BAD_TOKEN): string {
    return `'${PLACEHOLDER_MARK}${this.placeholders.push(value) - 1}'`;
  }

  private match(pattern: RegExp): string {
    pattern.lastIndex = this.offset;
    const found = pattern.exec(this.text)?.[0] ?? "";
    this.offset += found.length;
    return found;
  }

  /**
   * Reads what stands between the bracket at `offset` and its partner, split at commas. An item with nothing in it is
   * empty.
   */
  private items(): string[] {
    const items: string[] = [];
    do {
      this.offset++;
      const parts: string[] = [];
      for (this.match(GAP); !",)".includes(this.text.charAt(this.offset)); this.match(GAP)) parts.push(this.value());
      items.push(parts.length > 1 ? this.keep(BAD_TOKEN) : (parts[0] ?? ""));
    } while (this.text[this.offset] === ",");
    this.offset++;
    return items;
  }

  private value(): string {
    const first = this.text[this.offset];
    if (first === "'") return this.string();
    if (first === "(") return `(${this.items().filter(Boolean).join()})`;
    const word = this.match(WORD)
      .replace(/\/\*[^]*?\*\//g, " ")
      .replace(/[\r\n]/g, "")
      .replace(/[\0- \xa0\xc2]+/g, " ")
      .trim()
      .toUpperCase();
    if (this.text[this.offset] !== "(") return this.token(word);
    const [inner = "", ...extra] = this.items();
    if (NOT_A_NUMBER.test(word)) {
      // An exporter adds its decimal point to whatever its C library prints, such as nan(ind).
      this.match(/\.0*/y);
      return this.keep(NaN);
    }
    if (!/^[A-Z]\w*$/.test(word) || extra.length > 0 || /^[A-Z]/.test(inner)) return this.keep(BAD_TOKEN);
    return inner === "" || inner === "$" ? "$" : `${word}(${inner})`;
  }

  private string(): string {
    const start = this.offset;
    const end = stringEnd(this.bytes, start, this.bytes.length);
    if (end < 0) throw new Error(`The scanner passed an open string in #${this.id}.`);
    this.offset = end;
    const repairs = new Set<string>();
    const text = decodeString(this.bytes.subarray(start + 1, this.offset - 1), this.fileText, (what) =>
      repairs.add(what),
    );
    if (repairs.size > 0) this.onRepair(this.id, [...repairs].join("; and "), text);
    return this.keep(text);
  }

  private token(word: string): string {
    // web-ifc skips `*`, which would shift all that follows it.
    if (/^[$*]+$/.test(word)) return "$";
    if (/^# ?\d+$/.test(word)) return `#${this.alias(Number(word.slice(1)))}`;
    const [, sign, digits, exponent] = NUMBER.exec(word.replace(/^([+-]) /, "$1")) ?? [];
    if (digits) {
      const real = `${sign === "-" ? "-" : ""}${digits.startsWith(".") ? "0" : ""}${digits}${digits.includes(".") ? "" : "."}${exponent ? `E${exponent}` : ""}`;
      if (!Number.isFinite(Number(real))) return this.keep(NaN);
      if (!exponent && /^\d{1,15}$/.test(digits)) return real.slice(0, -1);
      return real.length < 100 ? real : Number(real).toExponential(17).toUpperCase();
    }
    if (NOT_A_NUMBER.test(word)) return this.keep(NaN);
    if (/^\.(TRUE|FALSE)\.$/.test(word)) return `.${word.charAt(1)}.`;
    if (/^\.[\w-]{1,200}\.$/.test(word)) return word;
    return /^"[\dA-F]*"$/.test(word) ? this.keep(word.slice(1, -1)) : this.keep(BAD_TOKEN);
  }
}
