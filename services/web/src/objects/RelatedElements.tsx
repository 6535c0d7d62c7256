import type { ModelKey, Row } from "@sheaf/core";
import type { ReactNode } from "react";
import { useAnswer } from "../api/hooks.ts";
import type { TableColumn } from "../parts/DataTable.tsx";
import { Card } from "../parts/Layout.tsx";
import { Await, Downloads, Empty, SHOWN_ABOVE, Warnings } from "../parts/States.tsx";
import { ElementList, type ElementRow } from "../systems/ElementList.tsx";
import { SYSTEMS_COLUMN } from "../systems/how.tsx";

const PLACES: Record<string, string> = {
  stated: "stated",
  inside: "lies in it",
  near: "lies near it",
  between: "between two rooms",
};

const LISTS: Record<"contents" | "occurrences", { title: string; none: string; columns: TableColumn<Row>[] }> = {
  contents: {
    title: "What is in it",
    none: "No element is known to be in it",
    columns: [
      { name: "member", title: "Element" },
      { name: "typeName", title: "Type" },
      { name: "how", title: "Place", render: ({ how }) => PLACES[how as string] },
      SYSTEMS_COLUMN,
    ],
  },
  occurrences: {
    title: "Occurrences",
    none: "No object is of this type",
    columns: [
      { name: "member", title: "Object" },
      { name: "tag" },
      { name: "space", title: "Room" },
      { name: "storey" },
      SYSTEMS_COLUMN,
    ],
  },
};

/** Lists what is in a room, or the occurrences of a type. */
export function RelatedElements({
  at,
  stepId,
  query,
}: {
  at: ModelKey;
  stepId: number;
  query: keyof typeof LISTS;
}): ReactNode {
  const { title, none, columns } = LISTS[query];
  const asked = { ...at, object: `#${stepId}` };
  return (
    <Card title={title} className="answer" tools={<Downloads path={`/api/queries/${query}`} parameters={asked} />}>
      <Await all={[useAnswer(query, asked)]}>
        {({ rows, warnings }) => (
          <>
            <Warnings warnings={warnings} except={["NO_MATCH", ...SHOWN_ABOVE]} />
            {rows.length > 0 ? (
              <ElementList<ElementRow> label={title} at={at} columns={columns} rows={rows} />
            ) : (
              <Empty title={none} />
            )}
          </>
        )}
      </Await>
    </Card>
  );
}
