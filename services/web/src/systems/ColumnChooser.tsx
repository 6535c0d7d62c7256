import { compareText, type ModelKey } from "@sheaf/core";
import { useId, type ReactNode } from "react";
import { useAnswer } from "../api/hooks.ts";

/** Lets the user add any of the elements' keys as a column, and take one away. */
export function ColumnChooser({
  at,
  keys,
  onChange,
}: {
  at: ModelKey;
  keys: string[];
  onChange: (keys: string[]) => void;
}): ReactNode {
  const list = useId();
  const known = useAnswer("keys", { ...at, memberClass: "IfcElement" }).data?.rows ?? [];
  return (
    <form
      className="tools"
      onSubmit={(event) => {
        event.preventDefault();
        const typed = (new FormData(event.currentTarget).get("key") as string).trim();
        // A property's name alone is enough where only one set has it.
        const [fitting, another] = known.filter(({ key }) => key.toLowerCase().endsWith(`.${typed.toLowerCase()}`));
        const isKnown = known.some(({ key }) => key.toLowerCase() === typed.toLowerCase());
        onChange([...new Set([...keys, fitting && !another && !isKnown ? fitting.key : typed])]);
        event.currentTarget.reset();
      }}
    >
      <input
        name="key"
        aria-label="A property to show"
        placeholder="A property, such as SerialNumber"
        size={30}
        list={list}
        required
        autoComplete="off"
      />
      <datalist id={list}>
        {known
          .toSorted((a, b) => compareText(a.key, b.key))
          .map(({ key, examples }) => (
            <option key={key} value={key} label={examples.join("; ")} />
          ))}
      </datalist>
      <button>Add column</button>
      {keys.map((key) => (
        <button
          key={key}
          type="button"
          aria-label={`Remove the column ${key}`}
          onClick={() => onChange(keys.filter((other) => other !== key))}
        >
          {key} ✕
        </button>
      ))}
    </form>
  );
}
