import type { ModelKey } from "@sheaf/core";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { groupPath, objectPath } from "../api/addresses.ts";
import type { Rows } from "../api/types.ts";
import { nameOf, plural, valueText } from "../format.ts";
import { NetworkAnswers } from "../networks/NetworkAnswers.tsx";
import { DataTable, type TableColumn } from "../parts/DataTable.tsx";
import { Card } from "../parts/Layout.tsx";
import { MarkedPlans } from "../plans/MarkedPlans.tsx";
import { placeText } from "../systems/how.tsx";
import { ObjectSystems } from "../systems/ObjectSystems.tsx";
import { Holders } from "./Holders.tsx";
import { RelatedElements } from "./RelatedElements.tsx";

const COLUMNS: TableColumn<Rows["properties"]>[] = [
  { name: "property" },
  { name: "value", render: ({ value, unit }) => [valueText(value), unit].filter(Boolean).join(" ") },
];

type Property = Rows["properties"];

/** Names an object's room, and says so where that is not certain. */
function Room({ at, object }: { at: ModelKey; object: Property }): ReactNode {
  const { space, spaceModel, spaceStepId, spaceId, spaceHow, orSpaces } = object;
  if (spaceStepId === null) return null;
  return (
    <>
      {spaceHow === "near" && "near "}
      <Link href={objectPath({ ...at, model: spaceModel ?? at.model }, spaceStepId, spaceId)}>
        {nameOf(space, spaceStepId)}
      </Link>
      {orSpaces.map((other) => ` or ${other}`)}
    </>
  );
}

function Whereabouts({ at, object, name }: { at: ModelKey; object: Property; name: string }): ReactNode {
  const { memberStepId: stepId, memberId: globalId, spaceModel, spaceStepId, orSpaceStepIds } = object;
  return (
    <MarkedPlans
      at={{ ...at, model: spaceModel ?? at.model }}
      word=""
      legend={orSpaceStepIds.length > 0 ? "It is about as near to each of the marked rooms." : ""}
      marks={[{ ...at, stepId, globalId, name, spaceStepId, orSpaceStepIds }]}
    />
  );
}

/** One object: what and where it is, its groups, and all its properties. `first` is any one of `rows`. */
export function ObjectDetails({ at, first, rows }: { at: ModelKey; first: Property; rows: Property[] }): ReactNode {
  const stepId = first.memberStepId;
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
        <Link href={objectPath(at, first.typeStepId, first.typeId)}>
          {[valueOf("typeName"), `(${valueOf("typeClass")})`].filter(Boolean).join(" ")}
        </Link>
      ),
    ],
    ["Storey", valueOf("storey")],
    ["Space", first.spaceStepId !== null && <Room at={at} object={first} />],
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
            <Link href={groupPath(at, { group: first.member, groupStepId: stepId, groupId: first.memberId })}>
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
        {first.spaceStepId !== null && first.spaceHow !== "stated" && (
          <Whereabouts at={at} object={first} name={name} />
        )}
      </Card>
      {first.kind === "element" && <ObjectSystems at={at} stepId={stepId} />}
      {first.kind === "space" && <RelatedElements at={at} stepId={stepId} query="contents" />}
      {first.kind === "type" && <RelatedElements at={at} stepId={stepId} query="occurrences" />}
      <NetworkAnswers at={at} object={first} name={name} />
      <Holders at={at} stepId={stepId} name={name} />
      <Card title="Attributes and properties">
        <DataTable label="Properties" columns={COLUMNS} rows={rows} />
      </Card>
    </>
  );
}
