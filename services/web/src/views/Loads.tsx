import { appendTo, groupBy, listSome, type ModelKey } from "@sheaf/core";
import { useQueries } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { findGroup, groupAddress } from "../api/addresses.ts";
import { json, withParameters } from "../api/client.ts";
import { useAnswer, useUrlState } from "../api/hooks.ts";
import type { Rows } from "../api/types.ts";
import { nameOf, valueText } from "../format.ts";
import { DataTable } from "../parts/DataTable.tsx";
import { Card, Choice } from "../parts/Layout.tsx";
import { Await, Empty, Failed } from "../parts/States.tsx";

const LOADS = "IfcStructuralActivity";
const PREFIX = "load.";

/**
 * Returns each load's values, such as ForceZ, by step id, as text with units. Returns undefined while they are loading.
 */
function useLoadValues(at: ModelKey): Map<number, string[]> | Error | undefined {
  const listed = useAnswer("measures", at);
  const measures = listed.data?.rows.filter(({ measure }) => measure.startsWith(PREFIX));
  const answers = useQueries({
    queries: (measures ?? []).map(({ measure }) => {
      const url = withParameters("/api/queries/objects", { ...at, memberClass: LOADS, by: measure });
      return { queryKey: [url], queryFn: () => json<Rows["objects"][]>(url) };
    }),
  });
  const failure = [listed, ...answers].find(({ error }) => error)?.error;
  if (failure) return failure;
  if (!measures || answers.some(({ data }) => !data)) return undefined;
  const values = new Map<number, string[]>();
  measures.forEach(({ measure, unit }, index) => {
    for (const { memberStepId, value } of answers[index]?.data ?? []) {
      if (value)
        appendTo(values, memberStepId, `${measure.slice(PREFIX.length)} ${valueText(value)} ${unit ?? ""}`.trim());
    }
  });
  return values;
}

/** The loads in one combination or case, and a combination's cases that have none. */
export function Loads({
  at,
  groups,
  cases,
}: {
  at: ModelKey;
  groups: Rows["groups"][];
  cases: Rows["load-combinations"][];
}): ReactNode {
  const [chosen, change] = useUrlState();
  const ofType = (type: string): Rows["groups"][] => groups.filter(({ predefinedType }) => predefinedType === type);
  const options = [...ofType("LOAD_COMBINATION"), ...ofType("LOAD_CASE")];
  const addressed = findGroup(options, { ...chosen, group: chosen.group ?? chosen.combination });
  const combination = addressed ?? options.find(({ members }) => members > 0) ?? options[0];
  const isCase = combination?.predefinedType === "LOAD_CASE";
  const loads = useAnswer("load-combinations", { ...at, memberClass: LOADS });
  const members = useAnswer("members", { ...at, memberClass: LOADS });
  const values = useLoadValues(at);
  if (!combination) return null;
  if (values instanceof Error) return <Failed error={values} />;
  const isHere = ({ groupStepId }: { groupStepId: number }): boolean => groupStepId === combination.groupStepId;
  const choice = (
    <Choice
      label="Combination or case"
      value={String(combination.groupStepId)}
      options={options.map(({ group, groupStepId }) => [String(groupStepId), nameOf(group, groupStepId)])}
      onChange={(value) =>
        change(groupAddress(options.find(({ groupStepId }) => String(groupStepId) === value) ?? combination))
      }
    />
  );
  return (
    <Card title={`Loads in ${nameOf(combination.group, combination.groupStepId)}`} tools={choice}>
      <Await all={[loads, members]}>
        {({ rows }, held) => {
          const ownCases = new Map(
            cases.filter(isHere).map(({ member, memberStepId }) => [memberStepId, nameOf(member, memberStepId)]),
          );
          const inCases = held.rows.filter(({ groupStepId }) => ownCases.has(groupStepId));
          const casesOf = groupBy(inCases, ({ memberStepId }) => memberStepId);
          const filled = new Set(inCases.map(({ groupStepId }) => groupStepId));
          const empty = [...ownCases].filter(([stepId]) => !filled.has(stepId)).map(([, name]) => name);
          const lines = (isCase ? held.rows : rows).filter(isHere).map((row) => ({
            ...row,
            cases: casesOf.get(row.memberStepId)?.map(({ groupStepId }) => ownCases.get(groupStepId)) ?? [],
            values: values ? (values.get(row.memberStepId) ?? ["no single value"]) : ["…"],
          }));
          const columns = [
            { name: "member", title: "Load" },
            ...(isCase ? [] : [{ name: "cases", title: "Case" }]),
            { name: "values", title: "Before the factor" },
            isCase ? { name: "weight", title: "Factor", type: "number" } : { name: "effectiveFactor", type: "number" },
          ];
          return (
            <>
              {empty.length > 0 && (
                <p className="notice warning">
                  The file assigns no load to {empty.length === 1 ? "the case" : "the cases"} {listSome(empty)}. Self
                  weight, for one, is often left to the analysis program.
                </p>
              )}
              {lines.length > 0 ? (
                <DataTable label="Loads" columns={columns} rows={lines} />
              ) : (
                <Empty title={`The file assigns no load to this ${isCase ? "case" : "combination"}`} />
              )}
            </>
          );
        }}
      </Await>
    </Card>
  );
}
