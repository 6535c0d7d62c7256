import { isAscii, isUtf8 } from "node:buffer";
import { chooseCodePage, decodeText, describeGuess, sampleText, WESTERN, type CodePage } from "@sheaf/core/node";

/** Decodes the raw bytes of a file's strings. The standard allows none beyond ASCII, so their code page is never declared. */
export class FileText {
  private chosen: (CodePage & { isThroughout: boolean }) | undefined;

  constructor(
    private readonly chunks: () => Iterable<Buffer>,
    private readonly encoding?: string,
  ) {}

  decode(bytes: Buffer, repaired: (what: string) => void): string {
    if (isAscii(bytes)) return bytes.toString("latin1");
    const codePage = (this.chosen ??= this.choose());
    if (isUtf8(bytes) && !codePage.isThroughout) return bytes.toString("utf8");
    const text = decodeText(bytes, codePage.encoding);
    if (codePage.basis !== "named") repaired(describeGuess(codePage));
    else if (text.includes("\ufffd")) repaired(`bytes that are not ${codePage.encoding}, read as \ufffd`);
    return text;
  }

  private choose(): CodePage & { isThroughout: boolean } {
    const { legacy, unicode } = sampleText(this.chunks());
    const codePage = chooseCodePage(legacy, this.encoding);
    // A short Russian or Chinese word can pass for UTF-8 by chance. A Western one cannot.
    return { ...codePage, isThroughout: codePage.encoding !== WESTERN && legacy.length > unicode };
  }
}
