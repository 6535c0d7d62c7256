import type { ModelKey } from "@sheaf/core";
import { allocationStatus } from "@sheaf/leasing/allocation";
import { useMemo, type ReactNode } from "react";
import { Link } from "wouter";
import { useAnswer, useFloorPlans, useUrlState, viewPath } from "../api/hooks.ts";
import type { Rows, Storey } from "../api/types.ts";
import { Card, Choice } from "../parts/Layout.tsx";
import { Await, Empty, Loading, SHOWN_ABOVE, Warnings } from "../parts/States.tsx";
import { allSchemes, sharesIn } from "./schemes.ts";
import { StoreyPlan } from "./StoreyPlan.tsx";

interface Data {
  at: ModelKey;
  storeys: Storey[];
  spaces: Rows["allocation"][];
  zones: Rows["groups"][];
  tree: Rows["tree"][];
  members: Rows["members"][];
}

const keyOf = ({ stepId }: Storey): string => String(stepId ?? "none");
const titleOf = ({ name, stepId }: Storey): string => name || (stepId === null ? "No storey" : `Storey #${stepId}`);

/** The spaces that `allocation` lists, the outermost first, so that rooms lie on top of what covers them. */
function drawn(storeys: Storey[], spaces: Rows["allocation"][]): Storey[] {
  const layers = new Map(spaces.map(({ spaceStepId, coveredBy }) => [spaceStepId, coveredBy.length]));
  return storeys
    .map((storey) => ({
      ...storey,
      spaces: storey.spaces
        .filter(({ stepId }) => layers.has(stepId))
        .sort((a, b) => (layers.get(a.stepId) ?? 0) - (layers.get(b.stepId) ?? 0)),
    }))
    .filter((storey) => storey.spaces.length > 0);
}

function Plans({ at, storeys, spaces, zones, tree, members }: Data): ReactNode {
  const [chosen, change] = useUrlState();
  const schemes = useMemo(() => allSchemes(zones, tree, members), [zones, tree, members]);
  const scheme = schemes.find(({ key }) => key === chosen.scheme) ?? schemes[0];
  const rooms = useMemo(() => {
    const byRoom = sharesIn(scheme, members, spaces);
    return new Map(
      spaces.map((space) => {
        const shares = byRoom.get(space.spaceStepId) ?? [];
        const isToLet = space.floorKind === "room" || shares.length > 0;
        return [
          space.spaceStepId,
          {
            space,
            shares,
            status: scheme && isToLet ? allocationStatus(shares.map(({ weight }) => weight)) : undefined,
          },
        ];
      }),
    );
  }, [scheme, members, spaces]);
  const storey =
    storeys.find((one) => keyOf(one) === chosen.storey) ??
    storeys.find((one) => one.spaces.some(({ rings }) => rings.length > 0)) ??
    storeys[0];
  if (!storey)
    return (
      <Empty title="This model has no spaces">
        Floor plans are drawn from IfcSpace. Export the model with its rooms, or see its{" "}
        <Link href={viewPath("groups", at)}>groups</Link>.
      </Empty>
    );

  const tools = (
    <>
      <Choice
        label="Storey"
        value={keyOf(storey)}
        options={storeys.map((one) => [keyOf(one), titleOf(one)])}
        onChange={(value) => change({ storey: value })}
      />
      {scheme ? (
        <Choice
          label="Colour by"
          value={scheme.key}
          options={schemes.map(({ key, title }) => [key, title])}
          onChange={(value) => change({ scheme: value })}
        />
      ) : (
        <span className="muted">
          No zones to colour by: add them with a <Link href={viewPath("shares", at)}>share sheet</Link>.
        </span>
      )}
    </>
  );
  return (
    <Card title={titleOf(storey)} tools={tools}>
      <StoreyPlan
        key={keyOf(storey)}
        title={`${at.model}, ${titleOf(storey)}`}
        storey={storey}
        zones={scheme?.zones ?? []}
        rooms={rooms}
      />
    </Card>
  );
}

export function PlansView({ at }: { at: ModelKey }): ReactNode {
  const answers = [
    useFloorPlans(at),
    useAnswer("allocation", at),
    useAnswer("groups", { ...at, groupClass: "IfcZone" }),
    useAnswer("tree", at),
    useAnswer("members", { ...at, memberClass: "IfcSpace" }),
    useAnswer("members", { ...at, memberClass: "IfcSpatialZone" }),
  ] as const;
  return (
    <Await all={[...answers]}>
      {({ storeys }, spaces, zones, tree, members, spatialZones) =>
        storeys ? (
          <>
            <Warnings warnings={spaces.warnings} except={[...SHOWN_ABOVE, "SCHEMES_MIXED"]} />
            <Plans
              at={at}
              storeys={drawn(storeys, spaces.rows)}
              spaces={spaces.rows}
              zones={zones.rows}
              tree={tree.rows}
              members={[...members.rows, ...spatialZones.rows]}
            />
          </>
        ) : (
          <Loading what="Waiting for a worker to draw the rooms" />
        )
      }
    </Await>
  );
}
