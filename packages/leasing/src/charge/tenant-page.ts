// A page for each tenant. It names no other, so it has no warning's text and no list of a cost's units.
import { countDays, groupBy, plural } from "@sheaf/core";
import type { Holding } from "../leases/leases.ts";
import { escaped, pageHead, table } from "../statement/printed-page.ts";
import { cellText, type StatementColumn } from "../statement/statement.ts";
import { CHARGE_NOTE, originOfCharge, type Charge } from "./charge.ts";
import type { ChargeLine, TenantBalance } from "./divide-costs.ts";

/** Each page's title starts so, which tells it from other files. */
export const PAGE_TITLE = "Service charge for ";

const STYLE = `
table.balance { width: 60%; margin-left: auto; font-size: 11pt; break-inside: avoid; }
table.lines td:first-child, table.lines td:nth-child(4) { overflow-wrap: break-word; }
th.number { white-space: normal; overflow-wrap: normal; }
`;

type Held = Holding & { unit: string; area: number };

const HELD_COLUMNS: StatementColumn<Held>[] = [
  { title: "Unit", type: "text", of: (held) => held.unit },
  { title: "From", type: "text", of: (held) => held.from },
  { title: "To", type: "text", of: (held) => held.to },
  { title: "Days", type: "integer", of: (held) => countDays(held.from, held.to) },
  { title: "Area (m²)", type: "area", of: (held) => held.area },
];

function lineColumns({ costs, units, period }: Charge): StatementColumn<Partial<ChargeLine>>[] {
  const costOf = ({ cost }: Partial<ChargeLine>): Charge["costs"][number] | undefined => costs[cost ?? -1];
  return [
    { title: "Cost", type: "text", of: (line) => costOf(line)?.name ?? "Total" },
    { title: "In all", type: "money", of: (line) => costOf(line) && (costOf(line)?.cents ?? 0) / 100 },
    { title: "Shared by (m²)", type: "area", of: (line) => costOf(line)?.area },
    { title: "Unit", type: "text", of: (line) => units[line.unit ?? -1]?.name },
    { title: "Its part", type: "percent", of: (line) => line.percent },
    { title: `Days of ${countDays(period.from, period.to)}`, type: "integer", of: (line) => line.days },
    { title: "Amount", type: "money", of: (line) => (line.cents ?? 0) / 100 },
  ];
}

function balanceTable({ charged, paid }: TenantBalance): string {
  const row = (title: string, cents: number, className = ""): string =>
    `<tr${className}><td>${title}</td><td class="number">${cellText(cents / 100, "money")}</td></tr>`;
  const last = row(paid > charged ? "In your favour" : "Still to pay", Math.abs(charged - paid), ' class="total"');
  return `<table class="balance"><tbody>${row("Charged", charged)}${row("Paid", paid)}${last}</tbody></table>`;
}

export function* tenantPages(charge: Charge): Generator<{ tenant: string; html: string }> {
  const { building, period, units, warnings } = charge;
  const linesOf = groupBy(charge.lines, ({ tenant }) => tenant);
  const held = units.flatMap(({ name, area, holdings }) =>
    holdings.map((holding) => ({ ...holding, unit: name, area })),
  );
  const heldOf = groupBy(held, ({ tenant }) => tenant);
  const columns = lineColumns(charge);
  const doubt = `<p class="warning">This charge was made with ${plural(warnings.length, "warning")}. Whoever sent it has the text.</p>`;
  for (const balance of charge.balances) {
    const { tenant, charged } = balance;
    const own = heldOf.get(tenant);
    const html = `${pageHead(PAGE_TITLE + tenant, STYLE)}<body><main><section>
<h1>${escaped(tenant)}</h1><p>Service charge for ${escaped(building)}, from ${period.from} to ${period.to}</p>
<p class="quiet">${escaped(originOfCharge(charge))}</p>
${own ? table("held", HELD_COLUMNS, own) : "<p>No unit was held during this period.</p>"}
${own ? table("lines", columns, linesOf.get(tenant) ?? [], { cents: charged }) : ""}
${balanceTable(balance)}${warnings.length > 0 ? doubt : ""}
<p class="quiet">${escaped(CHARGE_NOTE)}</p></section></main></body></html>
`;
    yield { tenant, html };
  }
}
