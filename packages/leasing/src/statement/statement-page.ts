import { printable, warningText } from "@sheaf/core";
import { COLOURS, PLAN_LEGEND, SmallPlans } from "./small-plans.ts";
import {
  basisOf,
  cellText,
  originOf,
  ROOM_COLUMNS,
  STATEMENT_NOTE,
  summaryColumns,
  totalLine,
  totalOfRooms,
  warningNoteOf,
  type Statement,
  type StatementColumn,
  type StatementTenant,
} from "./statement.ts";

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
.plans { display: flex; flex-wrap: wrap; gap: 4pt 8pt; margin-top: 8pt; }
figure { width: 42mm; margin: 0; break-inside: avoid; }
figure:only-child, figure:first-child:nth-last-child(2), figure:first-child:nth-last-child(2) + figure { width: 70mm; }
figure svg { display: block; width: 100%; }
path { stroke: ${COLOURS.wall}; stroke-width: 1.5; fill-rule: evenodd; }
`;

const escaped = (text: string): string => printable(text).replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** The `title` stands in the table's head, which each printed page repeats. */
function table<Item>(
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

const pathOf = (rings: [number, number][][] = []): string =>
  rings
    .map((ring) => `M${ring.map((corner) => corner.map((value) => value.toFixed(1)).join(" ")).join("L")}Z`)
    .join("");

/** Each storey's walls stand once in the page, and every tenant's plan refers to them. */
function wallsOf({ all }: SmallPlans): string {
  const walls = all.map(
    ({ outlines }, index) =>
      `<path id="storey-${index}" fill="none" d="${[...outlines.values()].map(pathOf).join("")}"/>`,
  );
  return `<svg width="0" height="0" style="position: absolute" aria-hidden="true"><defs>${walls.join("")}</defs></svg>`;
}

function figuresOf(plans: SmallPlans, tenant: StatementTenant): string {
  const figures = plans.of(tenant).map(({ plan, colours }) => {
    const rooms = [...colours].map(
      ([stepId, colour]) => `<path fill="${colour}" d="${pathOf(plan.outlines.get(stepId))}"/>`,
    );
    const name = escaped(plan.name);
    return `<figure><figcaption>${name}</figcaption><svg viewBox="0 0 ${plan.width} ${plan.height}" role="img" aria-label="Plan of ${name}">${rooms.join("")}<use href="#storey-${plans.all.indexOf(plan)}"/></svg></figure>`;
  });
  return figures.length > 0 ? `<div class="plans">${figures.join("")}</div><p class="quiet">${PLAN_LEGEND}</p>` : "";
}

/** A statement as one HTML file that needs nothing else, and prints a page for the summary and one for each tenant. */
export function* statementPage(statement: Statement): Generator<string> {
  const plans = new SmallPlans(statement.plans);
  const columns = summaryColumns(statement);
  const building = escaped(statement.building);
  const origin = `<p class="quiet">${escaped(originOf(statement))}</p>`;
  const basis = basisOf(statement);
  const warningNote = warningNoteOf(statement);
  const warnings = statement.warnings.map((warning) => `<p class="warning">${escaped(warningText(warning))}</p>`);
  yield `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Statement for ${building}</title><style>${STYLE}</style></head><body>${wallsOf(plans)}<main>
<section><h1>Statement for ${building}</h1>${origin}
${table("summary", columns, statement.tenants, totalLine(statement))}
${warnings.join("\n")}<p class="quiet">${escaped(STATEMENT_NOTE)}</p></section>
`;
  for (const tenant of statement.tenants) {
    yield `<section><h2>${escaped(tenant.name)}</h2><p>${building}</p>${origin}
${table("summary", columns, [tenant])}<p class="quiet">${basis}</p>
${warningNote ? `<p class="warning">${escaped(warningNote)}</p>` : ""}${figuresOf(plans, tenant)}
${table("rooms", ROOM_COLUMNS, tenant.rooms, totalOfRooms(tenant), `Rooms of ${tenant.name}`)}</section>
`;
  }
  yield "</main></body></html>\n";
}
