// What the pages of a statement and of a service charge have in common.
import { printable } from "@sheaf/core";
import { cellText, type StatementColumn } from "./statement.ts";

const STYLE = `
@page { size: A4; margin: 12mm 14mm; }
body { font: 9.5pt/1.3 system-ui, sans-serif; color: #111; max-width: 182mm; margin: 0 auto; }
section + section { break-before: page; }
@media screen { section { padding: 12mm 4mm; border-bottom: 1px solid #bbb; } }
h1, h2 { margin: 0; font-size: 17pt; overflow-wrap: anywhere; }
h3 { margin: 14pt 0 4pt; font-size: 11pt; }
p { margin: 4pt 0; }
.quiet, figcaption { color: #555; font-size: 8.5pt; }
table { width: 100%; margin: 10pt 0 4pt; border-collapse: collapse; }
table.rooms { font-size: 8pt; line-height: 1.15; }
th, td { padding: 2.5pt 5pt; border-bottom: 0.5pt solid #ccc; text-align: left; overflow-wrap: anywhere; }
.rooms :is(th, td) { padding-block: 0.5pt; }
thead th { border-bottom: 1pt solid #111; }
tr { break-inside: avoid; }
.total td { border-top: 1pt solid #111; border-bottom: 0; font-weight: 700; }
.number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap; }
.warning { padding: 4pt 8pt; border-left: 3pt solid #b45309; break-inside: avoid; overflow-wrap: anywhere; }
`;

export const escaped = (text: string): string =>
  printable(text).replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** The `title` stands in the table's head, which each printed page repeats. */
export function table<Item>(
  className: string,
  columns: StatementColumn<Item>[],
  items: Item[],
  total?: Item,
  title?: string,
): string {
  const cell = (tag: string, { type }: StatementColumn<Item>, text: string): string =>
    `<${tag}${type === "text" ? "" : ' class="number"'}>${escaped(text)}</${tag}>`;
  const row = (item: Item): string => {
    const cells = columns.map((column) => cell("td", column, cellText(column.of(item), column.type)));
    return `<tr${item === total ? ' class="total"' : ""}>${cells.join("")}</tr>`;
  };
  const head = columns.map((column) => cell("th", column, column.title)).join("");
  const titleRow = title ? `<tr><td colspan="${columns.length}" class="quiet">${escaped(title)}</td></tr>` : "";
  const body = [...items, ...(total ? [total] : [])].map(row).join("\n");
  return `<table class="${className}"><thead>${titleRow}<tr>${head}</tr></thead><tbody>\n${body}\n</tbody></table>`;
}

/** Gives the start of a page that needs nothing else, up to its body. */
export function pageHead(title: string, moreStyle = ""): string {
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escaped(title)}</title><style>${STYLE}${moreStyle}</style></head>`;
}
