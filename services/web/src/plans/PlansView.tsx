import type { ModelKey } from "@sheaf/core";
import { useMemo, type ReactNode } from "react";
import { Link } from "wouter";
import { useAnswer, useFloorPlans, useUrlState, viewPath } from "../api/hooks.ts";
import type { Rows, Storey } from "../api/types.ts";
import { Card, Choice } from "../parts/Layout.tsx";
import { useSpaceKeys } from "../parts/space-keys.ts";
import { Await, Empty, Failed, Loading, SHOWN_ABOVE, Warnings } from "../parts/States.tsx";
import { chooseStorey, factsByValue, roomFacts, storeyKey, storeysWith, storeyTitle } from "./room-facts.ts";
import { allSchemes } from "./schemes.ts";
import { StoreyPlan } from "./StoreyPlan.tsx";

interface Data {
  at: ModelKey;
  storeys: Storey[];
  spaces: Rows["allocation"][];
  zones: Rows["groups"][];
  tree: Rows["tree"][];
  members: Rows["members"][];
}

function Plans({ at, storeys, spaces, zones, tree, members }: Data): ReactNode {
  const [chosen, change] = useUrlState();
  const schemes = useMemo(() => allSchemes(zones, tree, members), [zones, tree, members]);
  const scheme = schemes.find(({ key }) => key === chosen.scheme) ?? schemes[0];
  const keys = useSpaceKeys(at);
  const by = chosen.by ?? (scheme ? undefined : "longName");
  const objects = useAnswer("objects", { ...at, memberClass: "IfcSpace", by }, by !== undefined);
  const coloured = useMemo(
    () =>
      by === undefined
        ? { zones: scheme?.zones ?? [], rooms: roomFacts(scheme, members, spaces) }
        : factsByValue(objects.data?.rows ?? [], spaces),
    [by, objects.data, scheme, members, spaces],
  );
  const storey = chooseStorey(storeys, chosen.storey);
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
        value={storeyKey(storey)}
        options={storeys.map((option) => [storeyKey(option), storeyTitle(option)])}
        onChange={(value) => change({ storey: value })}
      />
      <Choice
        label="Colour by"
        value={by === undefined ? `zones ${scheme?.key}` : `key ${by}`}
        options={[
          ...schemes.map(({ key, title }): [string, string] => [`zones ${key}`, title]),
          ...keys.map((key): [string, string] => [`key ${key}`, key]),
        ]}
        onChange={(value) => {
          const name = value.replace(/^\w+ /, "");
          change(value.startsWith("key") ? { by: name } : { by: null, scheme: name });
        }}
      />
      {!scheme && <Link href={viewPath("letting", at)}>Let the rooms</Link>}
    </>
  );
  return (
    <Card title={storeyTitle(storey)} tools={tools}>
      {objects.isLoading && <Loading what={`Colouring by ${by}`} />}
      {objects.error && <Failed error={objects.error} />}
      {by !== undefined && (
        <Warnings warnings={objects.data?.warnings.filter(({ code }) => code === "UNKNOWN_KEY") ?? []} />
      )}
      {(by === undefined || objects.data) && (
        <StoreyPlan
          key={storeyKey(storey)}
          title={`${at.model}, ${storeyTitle(storey)}, by ${by ?? scheme?.title}`}
          storey={storey}
          zones={coloured.zones}
          rooms={coloured.rooms}
        />
      )}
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
              storeys={storeysWith(storeys, spaces.rows)}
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
