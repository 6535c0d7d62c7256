import type { ModelKey } from "@sheaf/core";
import { useMemo, useRef, useState, type ReactNode } from "react";
import { useUrlState } from "../api/hooks.ts";
import type { Letting, LettingEdit, Rows, SpacesEdit, Storey } from "../api/types.ts";
import { formatArea, plural, sumOf } from "../format.ts";
import { Card, Choice } from "../parts/Layout.tsx";
import { Empty } from "../parts/States.tsx";
import { chooseStorey, roomFacts, storeyKey, storeyTitle, type RoomFacts } from "../plans/room-facts.ts";
import type { Picking } from "../plans/Room.tsx";
import { StoreyPlan } from "../plans/StoreyPlan.tsx";
import { Actions } from "./Actions.tsx";
import { Totals } from "./Totals.tsx";

interface Props {
  at: ModelKey;
  storeys: Storey[];
  spaces: Rows["allocation"][];
  letting: Letting;
  tools: ReactNode;
  /** Resolves to whether the edit was taken. */
  onEdit: (edit: LettingEdit) => Promise<boolean>;
}

/** The plan on which rooms are selected and given out, with the totals that follow. */
export function LettingPlan({ at, storeys, spaces, letting, tools, onEdit }: Props): ReactNode {
  const [chosen, change] = useUrlState();
  const [selected, setSelected] = useState(new Set<number>());
  const tenantField = useRef<HTMLInputElement>(null);
  const [hint, setHint] = useState("");
  const rooms = useMemo(() => {
    const kinds = new Map(letting.floorKinds.map(({ stepId, floorKind }) => [stepId, floorKind]));
    const edited = spaces.map((space) => ({ ...space, floorKind: kinds.get(space.spaceStepId) ?? space.floorKind }));
    return roomFacts({ zones: letting.tenants }, letting.members, edited);
  }, [letting, spaces]);
  const picking = useMemo(
    (): Picking => ({
      selected,
      goOn: () => tenantField.current?.focus(),
      pick(stepIds, isSelected) {
        setHint("");
        setSelected(
          (earlier) =>
            new Set(isSelected ? [...earlier, ...stepIds] : [...earlier].filter((id) => !stepIds.includes(id))),
        );
      },
    }),
    [selected],
  );
  const storey = chooseStorey(storeys, chosen.storey);
  if (!storey) return <Empty title="This model has no spaces">Export the model with its rooms.</Empty>;

  const here = storey.spaces
    .flatMap(({ stepId }) => rooms.get(stepId) ?? [])
    .filter(({ space }) => space.floorKind === "room");
  const select = (chosenRooms: RoomFacts[]): void =>
    picking.pick(
      chosenRooms.map(({ space }) => space.spaceStepId),
      true,
    );
  const hasPlan = storey.spaces.some(({ rings }) => rings.length > 0);
  const hereIds = new Set(storey.spaces.map(({ stepId }) => stepId));
  const elsewhere = [...selected].filter((stepId) => !hereIds.has(stepId)).length;
  const area = sumOf([...selected].map((stepId) => rooms.get(stepId)?.space.area ?? null));
  async function edit(what: Omit<SpacesEdit, "spaces">): Promise<void> {
    if (selected.size === 0) return setHint("Select some rooms first.");
    setSelected(new Set());
    if (!(await onEdit({ spaces: [...selected], ...what }))) setSelected((now) => (now.size > 0 ? now : selected));
  }
  const storeyChoice = (
    <Choice
      label="Storey"
      value={storeyKey(storey)}
      options={storeys.map((option) => [storeyKey(option), storeyTitle(option)])}
      onChange={(value) => change({ storey: value }, { replace: true })}
    />
  );
  return (
    <Card
      title={hasPlan ? "Plan" : "Rooms"}
      tools={
        <>
          {storeyChoice}
          {tools}
        </>
      }
    >
      <StoreyPlan
        key={storeyKey(storey)}
        title={`${at.model}, ${storeyTitle(storey)}`}
        storey={storey}
        zones={letting.tenants}
        rooms={rooms}
        picking={picking}
        below={
          <Totals tenants={letting.tenants} rooms={[...rooms.values()]} onEdit={(change) => void onEdit(change)} />
        }
      >
        <p role="status" aria-label="Selection">
          {selected.size === 0
            ? hint ||
              `${hasPlan ? "Click or drag over" : "Tick"} rooms, or reach them with Tab and press Space. Enter goes on to the tenant.`
            : `${plural(selected.size, "room")} selected, ${formatArea(area)}${elsewhere > 0 ? `; ${elsewhere} on other storeys` : ""}`}
        </p>
        <div className="tools">
          <button onClick={() => select(here)}>Select storey</button>
          <button onClick={() => select(here.filter(({ status }) => status === "none"))}>Select vacant</button>
          <button onClick={() => setSelected(new Set())}>Select none</button>
        </div>
        <Actions tenantField={tenantField} tenants={letting.tenants} onChange={(what) => void edit(what)} />
      </StoreyPlan>
    </Card>
  );
}
