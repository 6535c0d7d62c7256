import { compareText, type ModelKey } from "@sheaf/core";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { objectPath } from "../api/addresses.ts";
import { useAnswer, useUrlState } from "../api/hooks.ts";
import type { Rows } from "../api/types.ts";
import { formatNumber, nameOf } from "../format.ts";
import { DataTable } from "../parts/DataTable.tsx";
import { Downloads } from "../parts/Download.tsx";
import { Card, Choice } from "../parts/Layout.tsx";
import { Await, Empty, SHOWN_ABOVE, Warnings } from "../parts/States.tsx";
import { Loads } from "./Loads.tsx";

const CASE_COLUMNS = [
  { name: "group", title: "Load case" },
  { name: "description" },
  { name: "members", type: "integer" },
];

function Matrix({
  at,
  groups,
  rows,
  value,
}: {
  at: ModelKey;
  groups: Rows["groups"][];
  rows: Rows["load-combinations"][];
  value: "factor" | "effectiveFactor";
}): ReactNode {
  const ofType = (type: string): Rows["groups"][] =>
    groups
      .filter(({ predefinedType }) => predefinedType === type)
      .sort((a, b) => compareText(a.group ?? "", b.group ?? ""));
  const cases = ofType("LOAD_CASE");
  const combinations = ofType("LOAD_COMBINATION");
  if (combinations.length === 0)
    return (
      <>
        <Empty title="This model has no load combinations">
          They are load groups whose PredefinedType is LOAD_COMBINATION.
        </Empty>
        {cases.length > 0 && <DataTable label="Load cases" columns={CASE_COLUMNS} rows={cases} />}
      </>
    );
  const linkTo = ({ group, groupStepId, groupId }: Rows["groups"]): ReactNode => (
    <Link href={objectPath(at, groupStepId, groupId)}>{nameOf(group, groupStepId)}</Link>
  );
  const factors = new Map(rows.map((row) => [`${row.memberStepId} ${row.groupStepId}`, row[value]]));
  const largest = rows.reduce((max, row) => Math.max(max, Math.abs(row[value] ?? 0)), 1);
  const isUnknown = ({ members }: Rows["groups"]): boolean => members === 0;
  return (
    <>
      <div className="scrolls" tabIndex={0} role="group" aria-label="Load cases by combination">
        <table className="matrix" aria-label="Factors">
          <thead>
            <tr>
              <th scope="col">Load case</th>
              {combinations.map((combination) => (
                <th key={combination.groupStepId} scope="col">
                  {linkTo(combination)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {cases.map((loadCase) => (
              <tr key={loadCase.groupStepId}>
                <th scope="row">{linkTo(loadCase)}</th>
                {combinations.map((combination) => {
                  const { groupStepId: stepId } = combination;
                  if (isUnknown(combination))
                    return (
                      <td key={stepId} className="muted">
                        not known
                      </td>
                    );
                  const factor = factors.get(`${loadCase.groupStepId} ${stepId}`);
                  const shade = factor
                    ? `color-mix(in srgb, ${factor < 0 ? "#e69f00" : "#0072b2"} ${Math.round(10 + (30 * Math.abs(factor)) / largest)}%, transparent)`
                    : undefined;
                  return (
                    <td key={stepId} style={{ background: shade }}>
                      {factor === undefined ? "" : factor === null ? "undefined" : formatNumber(factor)}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p className="footnote">
        An effective factor includes the Coefficient of every load group on the way.
        {!combinations.every(isUnknown) && " An empty cell means that the case is not in the combination."}
      </p>
    </>
  );
}

export function LoadsView({ at }: { at: ModelKey }): ReactNode {
  const [{ show }, change] = useUrlState();
  const value = show === "factor" ? "factor" : "effectiveFactor";
  const tools = (
    <>
      <Choice
        label="Show"
        value={value}
        options={[
          ["effectiveFactor", "Effective factors"],
          ["factor", "Factors alone"],
        ]}
        onChange={(chosen) => change({ show: chosen })}
      />
      <Downloads path="/api/queries/load-combinations" parameters={at} />
    </>
  );
  const groups = useAnswer("groups", { ...at, groupClass: "IfcStructuralLoadGroup" });
  return (
    <Await all={[groups, useAnswer("load-combinations", at)]}>
      {(all, { rows, warnings }) => (
        <>
          <Card title="Cases by combination" tools={tools}>
            <Warnings warnings={warnings} except={["NO_MATCH", ...SHOWN_ABOVE]} />
            <Matrix at={at} groups={all.rows} rows={rows} value={value} />
          </Card>
          <Loads at={at} groups={all.rows} cases={rows} />
        </>
      )}
    </Await>
  );
}
