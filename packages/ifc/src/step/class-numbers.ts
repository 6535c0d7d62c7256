import type { Scanner } from "./scanner.ts";

/** Numbers the keywords that a scanner meets, without making a string of each. */
export class ClassNumbers {
  private readonly byHash = new Map<number, { bytes: Buffer; number: number }>();
  private readonly byName = new Map<string, number>();

  constructor(private readonly names: string[]) {}

  of(scanner: Scanner): number {
    const { bytes, keywordStart, keywordEnd, keywordHash } = scanner;
    const known = this.byHash.get(keywordHash);
    if (known?.bytes.length === keywordEnd - keywordStart) {
      let offset = keywordStart;
      while (offset < keywordEnd && bytes[offset] === known.bytes[offset - keywordStart]) offset++;
      if (offset === keywordEnd) return known.number;
    }
    const name = scanner.keyword();
    const number = this.byName.get(name) ?? this.names.push(name) - 1;
    this.byName.set(name, number);
    this.byHash.set(keywordHash, { bytes: Buffer.from(bytes.subarray(keywordStart, keywordEnd)), number });
    return number;
  }
}
