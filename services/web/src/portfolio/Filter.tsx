import { useState, type ReactNode } from "react";
import { useUrlState } from "../api/hooks.ts";

/** What every card of the dashboard asks about. */
export type Scope = { portfolio: string | undefined; where: string | undefined };

/** The one rule that applies to the whole dashboard. Give it `where` as its key, so that it follows the address. */
export function Filter({ where = "" }: { where: string | undefined }): ReactNode {
  const [, change] = useUrlState();
  const [typed, setTyped] = useState(where);
  const apply = (rule: string): void => change({ where: rule.trim(), value: null });
  return (
    <form
      className="tools"
      role="search"
      onSubmit={(event) => {
        event.preventDefault();
        apply(typed);
      }}
    >
      <label className="field">
        Filter
        <input
          size={28}
          placeholder="region = North and use = office"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
      </label>
      <button>Apply</button>
      {where && (
        <button type="button" onClick={() => apply("")}>
          Clear
        </button>
      )}
    </form>
  );
}
