/** Takes off what a token picks up on its way through mail and word processors. Throws if it cannot be sent. */
export function cleanToken(typed: string): string {
  const cleaned = typed
    .replace(/\p{Cf}/gu, "")
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .trim()
    .replace(/^Bearer +/i, "")
    .replace(/^[“‘„](.*)[”’“]$/, "$1");
  const [stray] = /[^ -ÿ]/u.exec(cleaned) ?? [];
  if (cleaned === "") throw new Error("Paste your token first.");
  if (stray)
    throw new Error(`The token is wrong: none has the character ${stray}. Copy it again, without the text around it.`);
  return cleaned;
}
