import { foldName, groupBy, type ModelKey } from "@sheaf/core";
import { useMutation } from "@tanstack/react-query";
import { useId, useState, type ReactNode } from "react";
import { useMay } from "../api/caller.tsx";
import { useAnswer } from "../api/hooks.ts";
import { Failed, Loading } from "../parts/States.tsx";
import { assign, type Element } from "./assign.ts";

export type Change = "add" | "remove";

interface Props {
  /** The model whose systems are offered. */
  at: ModelKey;
  elements: Element[];
  /** The system, where the user is not to choose one. */
  system?: { name: string; cell: string };
  changes?: Change[];
  onDone?: () => void;
}

function SystemField({
  at,
  name,
  onChange,
}: {
  at: ModelKey;
  name: string;
  onChange: (name: string) => void;
}): ReactNode {
  const list = useId();
  const groups = useAnswer("groups", { portfolio: at.portfolio, model: at.model }).data?.rows;
  const systems = groups?.filter(({ isSystem }) => isSystem) ?? [];
  const byName = groupBy(systems, ({ group }) => foldName(group ?? ""));
  // A system whose name does not tell it from another is offered by its step id.
  const options = systems.map(({ group, groupStepId, description }) =>
    group && byName.get(foldName(group))?.length === 1
      ? { value: group, label: description ?? undefined }
      : { value: `#${groupStepId}`, label: [group, description].filter(Boolean).join(": ") },
  );
  const isNew = groups && name.trim() !== "" && !name.startsWith("#") && !byName.has(foldName(name));
  return (
    <>
      <input
        aria-label="System"
        placeholder="System's name"
        list={list}
        required
        autoComplete="off"
        value={name}
        onChange={({ target }) => onChange(target.value)}
      />
      <datalist id={list}>
        {options.map((option) => (
          <option key={option.value} {...option} />
        ))}
      </datalist>
      {isNew && <span className="badge">new</span>}
    </>
  );
}

/** Puts the chosen elements into a system, or takes them out. */
export function AssignForm({ at, elements, system, changes = ["add", "remove"], onDone }: Props): ReactNode {
  const [name, setName] = useState("");
  const { mutate, isPending, error, data } = useMutation({
    mutationFn: (change: Change) => assign(system?.cell ?? name, change, elements),
    onSuccess: onDone,
  });
  if (!useMay("write")) return null;
  const isReady = elements.length > 0 && !isPending;
  const titles = { add: `Put into ${system?.name ?? "the system"}`, remove: `Take out of ${system?.name ?? "it"}` };
  return (
    <>
      <form
        className="tools assign"
        onSubmit={(event) => {
          event.preventDefault();
          if (isReady) mutate((event.nativeEvent.submitter as HTMLButtonElement).value as Change);
        }}
      >
        {!system && <SystemField at={at} name={name} onChange={setName} />}
        {changes.map((change) => (
          <button key={change} value={change} aria-disabled={!isReady}>
            {titles[change]}
          </button>
        ))}
      </form>
      {isPending && <Loading what="Saving" />}
      {error && <Failed error={error} />}
      {data && (
        <p className="notice" role="status">
          {data}
        </p>
      )}
    </>
  );
}
