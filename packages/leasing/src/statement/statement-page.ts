import { warningText } from "@sheaf/core";
import { escaped, pageHead, table } from "./printed-page.ts";
import { COLOURS, PLAN_LEGEND, SmallPlans } from "./small-plans.ts";
import {
  basisOf,
  originOf,
  ROOM_COLUMNS,
  STATEMENT_NOTE,
  summaryColumns,
  totalLine,
  totalOfRooms,
  warningNoteOf,
  type Statement,
  type StatementTenant,
} from "./statement.ts";

const PLANS_STYLE = `
.plans { display: flex; flex-wrap: wrap; gap: 4pt 8pt; margin-top: 8pt; }
figure { width: 42mm; margin: 0; break-inside: avoid; }
figure:only-child, figure:first-child:nth-last-child(2), figure:first-child:nth-last-child(2) + figure { width: 70mm; }
figure svg { display: block; width: 100%; }
path { stroke: ${COLOURS.wall}; stroke-width: 1.5; fill-rule: evenodd; }
`;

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
  yield `${pageHead(`Statement for ${statement.building}`, PLANS_STYLE)}<body>${wallsOf(plans)}<main>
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
