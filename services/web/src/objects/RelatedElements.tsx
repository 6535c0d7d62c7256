import type { ModelKey, Row } from "@sheaf/core";
import type { ReactNode } from "react";
import { useAnswer } from "../api/hooks.ts";
import type { TableColumn } from "../parts/DataTable.tsx";
import { Downloads } from "../parts/Download.tsx";
import { Card } from "../parts/Layout.tsx";
import { Await, Empty, SHOWN_ABOVE, Warnings } from "../parts/States.tsx";
import { ElementList, type ElementRow } from "../systems/ElementList.tsx";
import { placeColumn, SYSTEMS_COLUMN } from "../systems/how.tsx";

const LISTS: Record<"contents" | "occurrences", { title: string; none: string; columns: TableColumn<Row>[] }> = {
  contents: {
    title: "What is in it",
    none: "No element is known to be in it",
    columns: [
      { name: "member", title: "Element" },
      { name: "typeName", title: "Type" },
      placeColumn("how"),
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
      placeColumn("spaceHow"),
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
