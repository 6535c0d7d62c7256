import { INCOMPLETE_MARK, isIncomplete, keptFromFileNote, type ModelKey } from "@sheaf/core";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { IfMayWrite } from "../api/caller.tsx";
import { Link } from "wouter";
import { ApiError, download, follow, json, modelPath, upload, withParameters } from "../api/client.ts";
import { refreshAll, useAnswer, useUrlState, viewPath } from "../api/hooks.ts";
import type { Job, Revision, Rows } from "../api/types.ts";
import { formatArea, formatNumber, nameOf } from "../format.ts";
import { Bars } from "../parts/Bars.tsx";
import { DataTable } from "../parts/DataTable.tsx";
import { Card, Choice, FileButton } from "../parts/Layout.tsx";
import { colourOf } from "../parts/palette.tsx";
import { Action, Await, Downloads, Empty, Failed, Loading, SHOWN_ABOVE, Warnings } from "../parts/States.tsx";
import { PlansView } from "../plans/PlansView.tsx";
import { nestedSchemes, type Scheme } from "../plans/schemes.ts";

const COLUMNS = [
  { name: "group", title: "Tenant" },
  ...["exclusive", "common", "total"].map((name) => ({ name, type: "area" })),
  { name: "percent", type: "percent" },
];

function SheetCard({ at, sheet }: { at: ModelKey; sheet: string | null | undefined }): ReactNode {
  const path = `${modelPath(at)}/shares`;
  const { mutate, data, error, isPending } = useMutation({
    async mutationFn(file: File | null) {
      const job = await follow(
        file
          ? await upload(withParameters(path, { fileName: file.name }), file, () => undefined)
          : (await json<Job>(path, "DELETE")).id,
      );
      if (job.error) throw new ApiError(job.error.code, job.error.message);
      await refreshAll();
      return job.outcomes[0];
    },
  });
  const tools = (
    <>
      <Downloads path={path} />
      <IfMayWrite>
        <FileButton className="primary" onFiles={([file]) => file && mutate(file)}>
          Upload a sheet
        </FileButton>
        {sheet && <button onClick={() => mutate(null)}>Remove the sheet</button>}
      </IfMayWrite>
    </>
  );
  return (
    <Card title="Share sheet" tools={tools}>
      <p className="muted">
        {sheet && `${sheet} is applied to this model. `}Download today's assignments, edit them, and upload the sheet. A
        row gives a member to a zone; its share is empty for all of it, a percentage, <code>by area</code> or{" "}
        <code>none</code>.
      </p>
      {isPending && <Loading what="Applying the sheet" />}
      {error && <Failed error={error} />}
      {data && (
        <p className="notice" role="status">
          {data.status === "unchanged" ? "Nothing has changed." : `Revision ${data.revision} is current.`}{" "}
          {Boolean(data.sheetZones?.length) && `Zones that only the sheet names: ${data.sheetZones?.join(", ")}.`}{" "}
          {data.notices?.map(({ message }) => `${message} `)}
          {Boolean(data.sheetSystems?.length) &&
            `Systems that only the sheet names: ${data.sheetSystems?.join(", ")}.`}{" "}
          {data.keptFromFile !== undefined && keptFromFileNote(data.keptFromFile)}
        </p>
      )}
    </Card>
  );
}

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
        isStacked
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
  const [{ cost }, change] = useUrlState();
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
      <form className="tools" action={(form) => change({ cost: (form.get("cost") as string).trim() })}>
        <label className="field">
          Cost <input key={cost} name="cost" size={9} inputMode="decimal" defaultValue={cost} />
        </label>
        <button>Divide</button>
      </form>
      {[
        ["xlsx", "workbook"],
        ["html", "page to print"],
      ].map(([format, title]) => (
        <Action
          key={format}
          className="primary"
          run={() => download(withParameters(`${modelPath(at)}/statement`, { within: scheme.within, cost, format }))}
        >
          ↓ Statement, {title}
        </Action>
      ))}
      <Downloads path="/api/queries/tenant-statement" parameters={costed.error ? asked : { ...asked, cost }} />
    </>
  );
  return (
    <Card title={`Statement for ${scheme.title}`} tools={tools}>
      {cost && costed.error && <Failed error={costed.error} />}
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
      <Await all={[useAnswer("tree", at)]}>
        {({ rows }) => {
          const schemes = nestedSchemes(rows).filter(({ within }) => within);
          const scheme = schemes.find(({ key }) => key === chosen.scheme) ?? schemes[0];
          return scheme ? <Statement at={at} schemes={schemes} scheme={scheme} /> : <LooseZones at={at} />;
        }}
      </Await>
      <SheetCard at={at} sheet={revisions.at(-1)?.sheet} />
      <PlansView at={at} />
    </>
  );
}
