import { compareText, type ModelKey } from "@sheaf/core";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { objectPath, useAnswer, useUrlState } from "../api/hooks.ts";
import type { Rows } from "../api/types.ts";
import { formatNumber, nameOf, plural } from "../format.ts";
import { Card, Choice } from "../parts/Layout.tsx";
import { Await, Downloads, Empty } from "../parts/States.tsx";
import { Loads } from "./Loads.tsx";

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
  const ofType = (type: string): [number, string][] =>
    groups
      .filter(({ predefinedType }) => predefinedType === type)
      .map(({ group, groupStepId }): [number, string] => [groupStepId, nameOf(group, groupStepId)])
      .sort(([, a], [, b]) => compareText(a, b));
  const cases = ofType("LOAD_CASE");
  const combinations = ofType("LOAD_COMBINATION");
  if (combinations.length === 0)
    return (
      <Empty title="This model has no load combinations">
        They are load groups whose PredefinedType is LOAD_COMBINATION.
      </Empty>
    );
  const factors = new Map(rows.map((row) => [`${row.memberStepId} ${row.groupStepId}`, row[value]]));
  const largest = rows.reduce((max, row) => Math.max(max, Math.abs(row[value] ?? 0)), 1);
  const unfilled = combinations.filter(([stepId]) => !rows.some(({ groupStepId }) => groupStepId === stepId)).length;
  return (
    <>
      {unfilled > 0 && (
        <p className="notice warning">
          No load case is assigned to {plural(unfilled, "combination")}. Some exporters keep the factors in a property
          set instead.
        </p>
      )}
      <div className="scrolls" tabIndex={0} role="group" aria-label="Load cases by combination">
        <table className="matrix" aria-label="Factors">
          <thead>
            <tr>
              <th scope="col">Load case</th>
              {combinations.map(([stepId, name]) => (
                <th key={stepId} scope="col">
                  <Link href={objectPath(at, stepId)}>{name}</Link>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {cases.map(([caseId, name]) => (
              <tr key={caseId}>
                <th scope="row">
                  <Link href={objectPath(at, caseId)}>{name}</Link>
                </th>
                {combinations.map(([stepId]) => {
                  const factor = factors.get(`${caseId} ${stepId}`);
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
        An effective factor includes the Coefficient of every load group on the way. An empty cell means that the case
        is not in the combination.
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
      {(all, { rows }) => (
        <>
          <Card title="Cases by combination" tools={tools}>
            <Matrix at={at} groups={all.rows} rows={rows} value={value} />
          </Card>
          <Loads at={at} groups={all.rows} cases={rows} />
        </>
      )}
    </Await>
  );
}
