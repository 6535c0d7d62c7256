import { INCOMPLETE_MARK, isIncomplete, type ModelKey } from "@sheaf/core";
import { useState, type ReactNode } from "react";
import { Link } from "wouter";
import { modelPath, withParameters } from "../api/client.ts";
import { useAnswer, useUrlState, viewPath } from "../api/hooks.ts";
import type { Revision, Rows } from "../api/types.ts";
import { formatArea, formatNumber, nameOf } from "../format.ts";
import { SheetCard } from "../letting/SheetCard.tsx";
import { UnsavedNotice } from "../letting/UnsavedNotice.tsx";
import { Bars } from "../parts/Bars.tsx";
import { DataTable } from "../parts/DataTable.tsx";
import { Download, Downloads } from "../parts/Download.tsx";
import { Card, Choice } from "../parts/Layout.tsx";
import { colourOf } from "../parts/palette.tsx";
import { Await, Empty, Failed, SHOWN_ABOVE, Warnings } from "../parts/States.tsx";
import { PlansView } from "../plans/PlansView.tsx";
import { wholesOf, type Scheme } from "../plans/schemes.ts";

const COLUMNS = [
  { name: "group", title: "Tenant" },
  ...["exclusive", "common", "total"].map((name) => ({ name, type: "area" })),
  { name: "percent", type: "percent" },
];

function Lines({
  rows,
  scheme,
  hasCost,
}: {
  rows: Rows["tenant-statement"][];
  scheme: Scheme;
  hasCost: boolean;
}): ReactNode {
  const bars = rows.map((row) => {
    const { group, groupStepId, exclusive, common, percent } = row;
    const colour = colourOf(scheme.zones.findIndex(({ stepId }) => stepId === groupStepId));
    const parts = [
      { size: exclusive ?? 0, colour, title: `exclusive ${formatArea(exclusive)}` },
      { size: common ?? 0, colour, title: `common ${formatArea(common)}`, isLight: true },
    ];
    return {
      label: nameOf(group, groupStepId),
      value:
        formatNumber(percent, "percent") +
        (isIncomplete(row, { name: "percent", type: "percent" }) ? INCOMPLETE_MARK : ""),
      parts,
    };
  });
  return (
    <>
      <Bars label="Tenants' shares" bars={bars} />
      <DataTable
        label="Statement"
        columns={[
          ...COLUMNS,
          ...(rows.some(({ weight }) => weight !== 1) ? [{ name: "weight", type: "number" }] : []),
          ...(hasCost ? [{ name: "cost", type: "money" }] : []),
        ]}
        rows={rows}
      />
      <p className="footnote">
        The paler end of a bar is common area. This is arithmetic on the model's areas, by no measuring standard.
      </p>
    </>
  );
}

function Statement({ at, schemes, scheme }: { at: ModelKey; schemes: Scheme[]; scheme: Scheme }): ReactNode {
  const [{ cost: divided }, change] = useUrlState();
  // The table and the downloads follow the field, whether or not Divide is pressed.
  const [typed, setTyped] = useState<string>();
  const cost = (typed ?? divided ?? "").trim();
  function divide(): void {
    if (typed !== undefined) change({ cost }, { replace: true });
    setTyped(undefined);
  }
  const asked = { ...at, within: scheme.within };
  const plain = useAnswer("tenant-statement", asked);
  const costed = useAnswer("tenant-statement", { ...asked, cost });
  const tools = (
    <>
      {schemes.length > 1 && (
        <Choice
          label="Within"
          value={scheme.key}
          options={schemes.map(({ key, title }) => [key, title])}
          onChange={(value) => change({ scheme: value })}
        />
      )}
      <form className="tools" onSubmit={(event) => (event.preventDefault(), divide())}>
        <label className="field">
          Cost{" "}
          <input
            size={9}
            inputMode="decimal"
            value={typed ?? cost}
            onChange={({ target }) => setTyped(target.value)}
            onBlur={divide}
          />
        </label>
        <button>Divide</button>
      </form>
      {[
        ["xlsx", "workbook"],
        ["html", "page to print"],
      ].map(([format, title]) => (
        <Download
          key={format}
          className="primary"
          path={withParameters(`${modelPath(at)}/statement`, { within: scheme.within, cost, format })}
        >
          ↓ Statement, {title}
        </Download>
      ))}
      <Downloads path="/api/queries/tenant-statement" parameters={{ ...asked, cost }} />
    </>
  );
  return (
    <Card title={`Statement for ${scheme.title}`} tools={tools}>
      {cost && typed === undefined && costed.error && <Failed error={costed.error} />}
      <Await all={[plain]}>
        {({ rows, warnings }) => (
          <>
            <Warnings warnings={warnings} except={SHOWN_ABOVE} />
            <Lines
              rows={costed.isSuccess ? costed.data.rows : rows}
              scheme={scheme}
              hasCost={Boolean(cost) && costed.isSuccess}
            />
          </>
        )}
      </Await>
    </Card>
  );
}

/** Without a zone that holds the tenants, there is no whole to take percentages of but the building. */
function LooseZones({ at }: { at: ModelKey }): ReactNode {
  const columns = [
    { name: "group", title: "Zone" },
    { name: "area", type: "area" },
    { name: "percent", type: "percent", title: "Of the floor area" },
    { name: "areaSources", type: "list" },
  ];
  const advice =
    "For a statement, put the tenants' zones into one zone such as Lettable, with a row for each in the share sheet.";
  return (
    <Card title="Zones">
      <Await all={[useAnswer("rental-shares", at)]}>
        {({ rows, warnings }) =>
          rows.length === 0 ? (
            <Empty title="No zones yet">
              Give the rooms their tenants <Link href={viewPath("letting", at)}>on the plan</Link>, or in the share
              sheet. {advice}
            </Empty>
          ) : (
            <>
              <Warnings warnings={warnings} except={SHOWN_ABOVE} />
              <DataTable label="Zones" columns={columns} rows={rows} />
              <p className="footnote">{advice}</p>
            </>
          )
        }
      </Await>
    </Card>
  );
}

export function SharesView({ at, revisions }: { at: ModelKey; revisions: Revision[] }): ReactNode {
  const [chosen] = useUrlState();
  return (
    <>
      <UnsavedNotice at={at} revisions={revisions} />
      <Await all={[useAnswer("tree", at)]}>
        {({ rows }) => {
          const schemes = wholesOf(rows);
          const scheme = schemes.find(({ key }) => key === chosen.scheme) ?? schemes[0];
          return scheme ? <Statement at={at} schemes={schemes} scheme={scheme} /> : <LooseZones at={at} />;
        }}
      </Await>
      <SheetCard at={at} sheet={revisions.at(-1)?.sheet} />
      <PlansView at={at} />
    </>
  );
}
