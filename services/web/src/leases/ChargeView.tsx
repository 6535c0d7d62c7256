import { modelId, type ModelKey, type Row } from "@sheaf/core";
import { useMutation } from "@tanstack/react-query";
import { useEffect, useState, type ReactNode } from "react";
import { json, modelPath } from "../api/client.ts";
import type { ChargeMatrix, ChargeRequest, Revision } from "../api/types.ts";
import { formatNumber } from "../format.ts";
import { UnsavedNotice } from "../letting/UnsavedNotice.tsx";
import { DataTable, type TableColumn } from "../parts/DataTable.tsx";
import { Download } from "../parts/Download.tsx";
import { Card, Choice, Figures } from "../parts/Layout.tsx";
import { Failed, Loading, Warnings } from "../parts/States.tsx";
import { SheetField, type Sheet } from "./SheetField.tsx";
import { WholePage } from "./WholePage.tsx";

const COSTS_HEADER = "cost,amount,units\n";
const PAYMENTS_HEADER = "tenant,amount\n";
const TENANT_COLUMNS = [
  { name: "tenant" },
  { name: "charged", type: "money" },
  { name: "paid", type: "money" },
  { name: "balance", title: "Still owed", type: "money" },
];

interface Form {
  from: string;
  to: string;
  /** It is empty for the current one. */
  revision: string;
  costs: Sheet;
  payments: Sheet;
}

/** The form is kept for this tab, so that a look at the leases loses nothing. */
function useKeptForm(at: ModelKey): [Form, (changes: Partial<Form>) => void] {
  const key = `charge ${modelId(at)}`;
  // A year is charged once it is over.
  const year = new Date().getFullYear() - 1;
  const fresh = {
    from: `${year}-01-01`,
    to: `${year}-12-31`,
    revision: "",
    costs: COSTS_HEADER,
    payments: PAYMENTS_HEADER,
  };
  const [form, setForm] = useState(() => (JSON.parse(sessionStorage.getItem(key) ?? "null") as Form | null) ?? fresh);
  useEffect(() => {
    try {
      sessionStorage.setItem(key, JSON.stringify(form));
    } catch {
      // A large file does not fit there, and is chosen again.
      sessionStorage.removeItem(key);
    }
  }, [key, form]);
  return [form, (changes) => setForm((now) => ({ ...now, ...changes }))];
}

/** Cells that are pasted from a spreadsheet have tabs between them, so the header that the field starts with gets those too. */
function bodyOf(sheet: Sheet, header: string): ChargeRequest["costs"] {
  if (typeof sheet !== "string") return { base64: sheet.base64 };
  return sheet.includes("\t") && sheet.startsWith(header)
    ? header.replaceAll(",", "\t") + sheet.slice(header.length)
    : sheet;
}

function requestOf({ from, to, revision, costs, payments }: Form, within: string): ChargeRequest {
  const hasPayments = typeof payments !== "string" || payments.trim() !== "";
  return {
    within,
    from,
    to,
    revision: Number(revision) || undefined,
    costs: bodyOf(costs, COSTS_HEADER),
    payments: hasPayments ? bodyOf(payments, PAYMENTS_HEADER) : undefined,
  };
}

const sum = (amounts: (number | null)[]): number =>
  amounts.reduce<number>((cents, amount) => cents + Math.round(100 * (amount ?? 0)), 0) / 100;

function Result({ at, request, charge }: { at: ModelKey; request: ChargeRequest; charge: ChargeMatrix }): ReactNode {
  const { costs, units, tenants, revision } = charge;
  const columns: TableColumn<Row>[] = [
    { name: "unit" },
    { name: "area", type: "area" },
    ...costs.map(({ name }, index) => ({ name: String(index), title: name, type: "money" })),
    { name: "total", type: "money" },
  ];
  const rows = units.map(({ name, area, amounts }): Row => ({
    unit: name,
    area,
    ...Object.fromEntries(amounts.entries()),
    total: sum(amounts),
  }));
  const pages = (
    <Download className="primary" path={`${modelPath(at)}/charge/pages`} body={{ ...request, revision }}>
      ↓ The tenants' pages and the workbook
    </Download>
  );
  return (
    <>
      <Warnings warnings={charge.warnings} />
      <Card title={`Tenants, from ${request.from} to ${request.to}`} tools={pages}>
        <Figures
          figures={[
            ["Costs", formatNumber(sum(costs.map(({ amount }) => amount)), "money")],
            ["Paid", formatNumber(sum(tenants.map(({ paid }) => paid)), "money")],
            ["Areas of revision", String(revision)],
          ]}
        />
        <DataTable label="Balances" columns={TENANT_COLUMNS} rows={tenants} />
      </Card>
      <Card title="Units and costs">
        <DataTable label="Units and costs" columns={columns} rows={rows} />
        <p className="footnote">
          A dash says that the unit bears no part of that cost. Vacant days are the landlord's.
        </p>
      </Card>
    </>
  );
}

function Charge({
  at,
  within,
  choice,
  revisions,
}: {
  at: ModelKey;
  within: string;
  choice: ReactNode;
  revisions: Revision[];
}): ReactNode {
  const [form, change] = useKeptForm(at);
  const request = requestOf(form, within);
  const { mutate, data, error, isPending, variables } = useMutation({
    mutationFn: (asked: ChargeRequest) => json<ChargeMatrix>(`${modelPath(at)}/charge/matrix`, "POST", asked),
  });
  // A result goes as soon as the form says something else.
  const isCurrent = JSON.stringify(variables) === JSON.stringify(request);
  const earlier = revisions
    .slice(0, -1)
    .map(({ revision, importedAt }): [string, string] => [
      String(revision),
      `revision ${revision}, of ${importedAt.slice(0, 10)}`,
    ]);
  return (
    <>
      <Card title="Costs and payments" tools={choice}>
        <form className="panel" onSubmit={(event) => (event.preventDefault(), mutate(request))}>
          <div className="tools">
            {(["from", "to"] as const).map((name) => (
              <label key={name} className="field">
                {name === "from" ? "From" : "To"}
                <input
                  type="date"
                  required
                  value={form[name]}
                  onChange={({ target }) => change({ [name]: target.value })}
                />
              </label>
            ))}
            <Choice
              label="Areas of"
              value={form.revision}
              options={[["", "the current revision"], ...earlier.reverse()]}
              onChange={(revision) => change({ revision })}
            />
          </div>
          <div className="sheets">
            <SheetField
              title="Costs"
              header={COSTS_HEADER}
              hint="A row each, typed or pasted, such as Lift,1000,Loft; Studio. With no units, all bear it."
              sheet={form.costs}
              onChange={(costs) => change({ costs })}
            />
            <SheetField
              title="Payments"
              header={PAYMENTS_HEADER}
              hint="A row each, such as Old Bakery,12000. A tenant's payments add up."
              sheet={form.payments}
              onChange={(payments) => change({ payments })}
            />
          </div>
          <div className="tools">
            <button className="primary">Divide the costs</button>
          </div>
        </form>
        {isPending && <Loading what="Dividing" />}
        {error && <Failed error={error} />}
      </Card>
      {data && isCurrent && <Result at={at} request={request} charge={data} />}
    </>
  );
}

export function ChargeView({ at, revisions }: { at: ModelKey; revisions: Revision[] }): ReactNode {
  return (
    <>
      <UnsavedNotice at={at} revisions={revisions} />
      <WholePage at={at}>
        {(within, choice) => <Charge at={at} within={within} choice={choice} revisions={revisions} />}
      </WholePage>
    </>
  );
}
