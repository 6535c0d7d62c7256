import type { ModelKey } from "@sheaf/core";
import type { ReactNode } from "react";
import { modelPath } from "../api/client.ts";
import { useJson } from "../api/hooks.ts";
import type { Passage, Point } from "../api/types.ts";
import { nameOf } from "../format.ts";
import { DataTable } from "../parts/DataTable.tsx";
import { Card } from "../parts/Layout.tsx";
import { Await } from "../parts/States.tsx";
import { MarkedPlans } from "../plans/MarkedPlans.tsx";

const COLUMNS = [
  { name: "member", title: "Element" },
  { name: "ifcClass", title: "Class" },
  { name: "systems", type: "list" },
  { name: "height", title: "Height in the model (m)" },
];

function heightOf({ points }: Passage): string {
  const heights = points.map(([, , z = 0]) => z);
  return [...new Set([Math.min(...heights), Math.max(...heights)].map((z) => z.toFixed(1)))].join(" to ");
}

/** Draws the pipes, ducts and cables that run through a room, or the course of one of them. */
export function Passages({ at, stepId, isRoom }: { at: ModelKey; stepId: number; isRoom: boolean }): ReactNode {
  const title = isRoom ? "Pipes, ducts and cables in it" : "Where it runs";
  return (
    <Await all={[useJson<Passage[]>(`${modelPath(at)}/passages`, { stepId })]}>
      {(passages) =>
        passages[0] && (
          <Card title={title}>
            <MarkedPlans
              at={{ ...at, model: passages[0].spaceModel }}
              word=""
              legend={
                isRoom
                  ? "These run through the room, or in its walls, floor or ceiling. Choose one to see what must be shut if it leaks."
                  : "It runs through the marked rooms, or in their walls, floors or ceilings."
              }
              marks={passages.map((passage) => ({
                ...at,
                ...passage,
                name: [nameOf(passage.name, passage.stepId), ...passage.systems.slice(0, 1)].join(", "),
                spaceStepId: isRoom ? stepId : null,
                orSpaceStepIds: isRoom ? [] : passage.spaceStepIds,
                course: passage.points.map(([x = 0, y = 0]): Point => [x, y]),
              }))}
            />
            {isRoom && (
              <DataTable
                label={title}
                columns={COLUMNS}
                rows={passages.map((passage) => ({
                  ...at,
                  ...passage,
                  member: passage.name,
                  memberId: passage.globalId,
                  memberStepId: passage.stepId,
                  height: heightOf(passage),
                }))}
              />
            )}
          </Card>
        )
      }
    </Await>
  );
}
