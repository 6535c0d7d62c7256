import { foldName, groupBy, type ModelKey } from "@sheaf/core";
import { Fragment, type ReactNode } from "react";
import { findGroup, groupAddress, groupPath } from "../api/addresses.ts";
import { useAnswer, useTypedInUrl, useUrlState } from "../api/hooks.ts";
import type { Revision, Rows } from "../api/types.ts";
import { nameOf, plural } from "../format.ts";
import { Card } from "../parts/Layout.tsx";
import { Await, Empty } from "../parts/States.tsx";
import { StepIdNotice } from "../parts/StepIdNotice.tsx";
import { Equipment } from "../systems/Equipment.tsx";
import { howText } from "../systems/how.tsx";
import { GroupGraph } from "./GroupGraph.tsx";
import { GroupPanel } from "./GroupPanel.tsx";

const MAX_LISTED = 200;
/** Up to this many groups are all drawn. Of more, only those connected with the chosen one are. */
const MAX_SIDE_BY_SIDE = 12;
const MAX_DRAWN = 1_200;
const MAX_STEPS = 2_500;

/** Finds the groups that are connected with `start`, nearest first, and as many as a drawing can hold. */
function around(start: number, steps: Rows["tree"][]): Set<number> {
  const neighbours = groupBy(
    steps.flatMap(
      ({ parentStepId: a, childStepId: b }) =>
        [
          [a, b],
          [b, a],
        ] as [number, number][],
    ),
    ([from]) => from,
  );
  const found = new Set([start]);
  let edges = 0;
  for (const here of found) {
    for (const [, next] of neighbours.get(here) ?? []) {
      if (found.size >= MAX_DRAWN || edges >= MAX_STEPS) return found;
      if (found.has(next)) continue;
      edges += neighbours.get(next)?.filter(([, other]) => found.has(other)).length ?? 0;
      found.add(next);
    }
  }
  return found;
}

interface Props {
  at: ModelKey;
  revisions: Revision[];
  groups: Rows["groups"][];
  steps: Rows["tree"][];
}

function Groups({ at, revisions, groups, steps }: Props): ReactNode {
  const [chosen, change] = useUrlState();
  const [filter, setFilter] = useTypedInUrl("filter");
  const largest = groups.reduce((most, group) => (group.members > most.members ? group : most));
  const selected = chosen.group === undefined ? largest : findGroup(groups, chosen);
  function select(stepId: number): void {
    const group = groups.find(({ groupStepId }) => groupStepId === stepId);
    if (group) change({ ...groupAddress(group), filter, measure: null });
  }
  const listed = groups.filter(({ group, groupClass, description }) =>
    foldName(`${group} ${groupClass} ${description ?? ""}`).includes(foldName(filter)),
  );
  const near =
    groups.length <= MAX_SIDE_BY_SIDE
      ? new Set(groups.map(({ groupStepId }) => groupStepId))
      : around((selected ?? largest).groupStepId, steps);
  const drawn = groups.filter(({ groupStepId }) => near.has(groupStepId));
  const drawnSteps = steps.filter(({ parentStepId, childStepId }) => near.has(parentStepId) && near.has(childStepId));
  const isCut = steps.some(({ parentStepId, childStepId }) => near.has(parentStepId) !== near.has(childStepId));
  const inCycle = new Set(steps.filter(({ cycle }) => cycle).map(({ parentStepId }) => parentStepId));

  return (
    <>
      {!selected && (
        <p className="notice warning" role="status">
          The model has no such group{chosen.name && ` as "${chosen.name}"`} now, or several. Choose one below.
        </p>
      )}
      {selected && chosen.group === String(selected.groupStepId) && !chosen.name && (
        <StepIdNotice revisions={revisions} lasting={selected.groupId && groupPath(at, selected)} />
      )}
      <Card
        title="Nesting"
        tools={
          <span className="muted">
            {isCut
              ? `The ${drawn.length} groups nearest to the chosen one`
              : "Arrows lead to the groups that are held. Choose a group to see its nesting."}
          </span>
        }
      >
        <div className="beside reversed">
          <div className="panel">
            <input
              type="search"
              aria-label="Filter the groups"
              placeholder={`Filter ${plural(groups.length, "group")}`}
              value={filter}
              onChange={({ target }) => setFilter(target.value)}
            />
            <ul className="choices" aria-label="Groups">
              {listed.slice(0, MAX_LISTED).map(({ group, groupStepId, members, description, how }) => (
                <li key={groupStepId}>
                  <button aria-current={groupStepId === selected?.groupStepId} onClick={() => select(groupStepId)}>
                    <span className="name">
                      {nameOf(group, groupStepId)}
                      {description && <small className="muted">{description}</small>}
                      {how !== "stated" && <small className="muted">{howText(how)}</small>}
                    </span>{" "}
                    {inCycle.has(groupStepId) && <span className="badge error">cycle</span>}{" "}
                    <span className="muted">{members}</span>
                  </button>
                </li>
              ))}
            </ul>
            {listed.length > MAX_LISTED && (
              <p className="footnote">{listed.length - MAX_LISTED} more: narrow the filter.</p>
            )}
          </div>
          <GroupGraph groups={drawn} steps={drawnSteps} selected={selected?.groupStepId} onSelect={select} />
        </div>
      </Card>
      {selected && (
        <Fragment key={selected.groupId ?? selected.groupStepId}>
          {selected.isSystem && <Equipment at={at} group={selected} />}
          <GroupPanel at={at} group={selected} />
        </Fragment>
      )}
    </>
  );
}

export function GroupsView({ at, revisions }: Pick<Props, "at" | "revisions">): ReactNode {
  return (
    <Await all={[useAnswer("groups", at), useAnswer("tree", at)]}>
      {(groups, tree) =>
        groups.rows.length > 0 ? (
          <Groups at={at} revisions={revisions} groups={groups.rows} steps={tree.rows} />
        ) : (
          <Empty title="This model has no groups">
            Export it with its zones and systems, or add zones with a share sheet.
          </Empty>
        )
      }
    </Await>
  );
}
