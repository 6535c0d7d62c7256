import { groupBy, today, type ModelKey } from "@sheaf/core";
import { useMemo, type ReactNode } from "react";
import { modelPath } from "../api/client.ts";
import { useAnswer, useFloorPlans, useRows, useUrlState } from "../api/hooks.ts";
import type { LeaseRow, Revision, Rows, Storey } from "../api/types.ts";
import { nameOf } from "../format.ts";
import { UnsavedNotice } from "../letting/UnsavedNotice.tsx";
import { DataTable, type TableColumn } from "../parts/DataTable.tsx";
import { Downloads } from "../parts/Download.tsx";
import { Card, Choice } from "../parts/Layout.tsx";
import { Await, Loading, SHOWN_ABOVE, Warnings } from "../parts/States.tsx";
import { chooseStorey, roomFacts, storeyKey, storeysWith, storeyTitle } from "../plans/room-facts.ts";
import { StoreyPlan } from "../plans/StoreyPlan.tsx";
import { LeaseSheet } from "./LeaseSheet.tsx";
import { tenantsOnPlan } from "./tenants-on-plan.ts";
import { UnitLeases } from "./UnitLeases.tsx";
import { WholePage } from "./WholePage.tsx";

type Unit = Rows["occupancy"];

const COLUMNS: TableColumn<Unit>[] = [
  { name: "group", title: "Unit" },
  { name: "area", type: "area" },
  { name: "tenant", render: ({ tenant }) => tenant ?? <span className="badge warning">vacant</span> },
  { name: "leaseEnds" },
  { name: "nextTenant" },
  { name: "nextLeaseStarts", title: "From" },
];

interface Data {
  at: ModelKey;
  storeys: Storey[];
  spaces: Rows["allocation"][];
  members: Rows["members"][];
  units: Unit[];
  leases: LeaseRow[];
}

const addressOf = ({ groupId, groupStepId }: Unit): string => groupId ?? String(groupStepId);

function Plan({ at, storeys, spaces, members, units, leases }: Data): ReactNode {
  const [chosen, change] = useUrlState();
  const tenants = useMemo(() => tenantsOnPlan(units, members), [units, members]);
  const rooms = useMemo(() => roomFacts(tenants, tenants.members, spaces), [tenants, spaces]);
  const unit = units.find((one) => addressOf(one) === chosen.unit) ?? units[0];
  const storey = chooseStorey(storeys, chosen.storey);
  if (!unit) return null;
  function chooseByRoom(stepId: number): void {
    const holders = members
      .filter(({ memberStepId }) => memberStepId === stepId)
      .sort((a, b) => (b.weight ?? 0) - (a.weight ?? 0));
    const [holder] = holders.flatMap(({ groupStepId }) => units.find((one) => one.groupStepId === groupStepId) ?? []);
    if (holder) change({ unit: addressOf(holder) }, { replace: true });
  }
  const isOnlyOfName = groupBy(units, ({ group }) => group).get(unit.group)?.length === 1;
  const editor = (
    <>
      <Choice
        label="Unit"
        value={addressOf(unit)}
        options={units.map((one) => [addressOf(one), nameOf(one.group, one.groupStepId)])}
        onChange={(value) => change({ unit: value }, { replace: true })}
      />
      <UnitLeases
        key={addressOf(unit)}
        at={at}
        unit={(isOnlyOfName && unit.group) || addressOf(unit)}
        stored={leases.filter(({ unitStepId }) => unitStepId === unit.groupStepId)}
        tenants={[...new Set(leases.flatMap(({ tenant }) => tenant ?? []))]}
      />
    </>
  );
  if (!storey) return editor;
  return (
    <StoreyPlan
      key={storeyKey(storey)}
      title={`${at.model}, ${storeyTitle(storey)}, tenants on ${unit.on}`}
      storey={storey}
      zones={tenants.zones}
      rooms={rooms}
      onChoose={chooseByRoom}
    >
      {editor}
    </StoreyPlan>
  );
}

function Leases({ at, within, choice }: { at: ModelKey; within: string; choice: ReactNode }): ReactNode {
  const [{ on = today(), storey: chosenStorey }, change] = useUrlState();
  const asked = { ...at, within, on };
  const plans = useFloorPlans(at);
  const spaces = useAnswer("allocation", { ...at, within });
  const members = useAnswer("members", { ...at, memberClass: "IfcSpace" });
  const units = useAnswer("occupancy", asked);
  const leases = useRows<LeaseRow>(`${modelPath(at)}/leases`);
  const storeys = useMemo(
    () => storeysWith(plans.data?.storeys ?? [], spaces.data?.rows ?? []),
    [plans.data, spaces.data],
  );
  const storey = chooseStorey(storeys, chosenStorey);
  const tools = (
    <>
      {choice}
      {storey && (
        <Choice
          label="Storey"
          value={storeyKey(storey)}
          options={storeys.map((option) => [storeyKey(option), storeyTitle(option)])}
          onChange={(value) => change({ storey: value }, { replace: true })}
        />
      )}
      <label className="field">
        On
        <input
          type="date"
          defaultValue={on}
          onChange={({ target }) => target.value >= "1900" && change({ on: target.value }, { replace: true })}
        />
      </label>
    </>
  );
  return (
    <>
      <Warnings warnings={units.data?.warnings ?? []} except={SHOWN_ABOVE} />
      <Card title={`Who holds what on ${on}`} tools={tools}>
        <Await all={[plans, spaces, members, units, leases]}>
          {(drawn, { rows: spaceRows }, { rows: memberRows }, { rows: unitRows }, { rows: leaseRows }) =>
            drawn.storeys ? (
              <Plan
                at={at}
                storeys={storeys}
                spaces={spaceRows}
                members={memberRows}
                units={unitRows}
                leases={leaseRows}
              />
            ) : (
              <Loading what="Waiting for a worker to draw the rooms" />
            )
          }
        </Await>
      </Card>
      {units.data && (
        <Card title="Units" tools={<Downloads path="/api/queries/occupancy" parameters={asked} />}>
          <DataTable label="Units" columns={COLUMNS} rows={units.data.rows} />
        </Card>
      )}
      {leases.data && <LeaseSheet at={at} leases={leases.data.rows} />}
    </>
  );
}

export function LeasesView({ at, revisions }: { at: ModelKey; revisions: Revision[] }): ReactNode {
  return (
    <>
      <UnsavedNotice at={at} revisions={revisions} />
      <WholePage at={at}>{(within, choice) => <Leases at={at} within={within} choice={choice} />}</WholePage>
    </>
  );
}
