import type { ModelKey } from "@sheaf/core";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { groupPath, objectPath, useAnswer, useUrlState } from "../api/hooks.ts";
import type { Rows } from "../api/types.ts";
import { nameOf, plural, valueText } from "../format.ts";
import { NetworkAnswers } from "../networks/NetworkAnswers.tsx";
import { DataTable, type TableColumn } from "../parts/DataTable.tsx";
import { Card } from "../parts/Layout.tsx";
import { Await, Empty } from "../parts/States.tsx";
import { placeText } from "../systems/how.tsx";
import { ObjectSystems } from "../systems/ObjectSystems.tsx";
import { Holders } from "./Holders.tsx";
import { RelatedElements } from "./RelatedElements.tsx";

const COLUMNS: TableColumn<Rows["properties"]>[] = [
  { name: "property" },
  { name: "value", render: ({ value, unit }) => [valueText(value), unit].filter(Boolean).join(" ") },
];

function Details({ at, stepId, rows }: { at: ModelKey; stepId: number; rows: Rows["properties"][] }): ReactNode {
  const [first] = rows;
  if (!first) {
    return (
      <Empty title={`This revision has no object #${stepId}`}>
        Step ids change with each export. Search for its name instead.
      </Empty>
    );
  }
  const name = nameOf(first.member, stepId);
  const valueOf = (key: string): string => valueText(rows.find(({ property }) => property === key)?.value);
  const facts: [string, ReactNode][] = [
    ["Class", first.memberClass],
    ["Tag", valueOf("tag")],
    ["Long name", valueOf("longName")],
    ["Description", valueOf("description")],
    [
      "Comes from",
      first.memberStepId < 0 && (valueOf("source") === "property" ? "properties of elements" : "the share sheet"),
    ],
    [
      "Type",
      first.typeStepId !== null && (
        <Link href={objectPath(at, first.typeStepId)}>
          {[valueOf("typeName"), `(${valueOf("typeClass")})`].filter(Boolean).join(" ")}
        </Link>
      ),
    ],
    ["Storey", valueOf("storey")],
    [
      "Space",
      first.spaceStepId !== null && (
        <Link href={objectPath({ ...at, model: first.spaceModel ?? at.model }, first.spaceStepId)}>
          {nameOf(first.space, first.spaceStepId)}
        </Link>
      ),
    ],
    ["Place", first.spaceHow !== "stated" && placeText(first.spaceHow)],
    [
      "Use",
      valueOf("use") &&
        `${valueOf("use")} (${valueOf("useWord") ? `by the word "${valueOf("useWord")}" in its ${valueOf("useSource")}` : "from a fact sheet"})`,
    ],
  ];
  return (
    <>
      <Card
        title={name}
        tools={
          first.members > 0 && (
            <Link href={groupPath(at, { groupStepId: stepId, groupId: first.memberId })}>
              Its {plural(first.members, "member")}
            </Link>
          )
        }
      >
        <dl className="facts">
          {facts.map(
            ([label, value]) =>
              value && (
                <div key={label}>
                  <dt>{label}</dt>
                  <dd>{value}</dd>
                </div>
              ),
          )}
        </dl>
      </Card>
      {first.kind === "element" && <ObjectSystems at={at} stepId={stepId} />}
      {first.kind === "space" && <RelatedElements at={at} stepId={stepId} query="contents" />}
      {first.kind === "type" && <RelatedElements at={at} stepId={stepId} query="occurrences" />}
      <NetworkAnswers at={at} object={first} name={name} />
      <Holders at={at} stepId={stepId} name={name} />
      <Card title="Attributes and properties">
        <DataTable isStacked label="Properties" columns={COLUMNS} rows={rows} />
      </Card>
    </>
  );
}

/** One object: what and where it is, its groups, and all its properties. */
export function ObjectView({ at }: { at: ModelKey }): ReactNode {
  const [chosen] = useUrlState();
  const stepId = Number(chosen.stepId);
  return (
    <Await all={[useAnswer("properties", { ...at, object: `#${stepId}` })]}>
      {({ rows }) => (
        <Details
          key={stepId}
          at={at}
          stepId={stepId}
          rows={rows.filter(({ memberStepId }) => memberStepId === stepId)}
        />
      )}
    </Await>
  );
}
