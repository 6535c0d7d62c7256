import type { ModelKey } from "@sheaf/core";
import { useMutation } from "@tanstack/react-query";
import { useId, useState, type ReactNode } from "react";
import { useMay } from "../api/caller.tsx";
import { json, modelPath } from "../api/client.ts";
import { refreshAll } from "../api/hooks.ts";
import type { LeaseRow, LeasesResult } from "../api/types.ts";
import { Failed, Warnings } from "../parts/States.tsx";

type Lease = Pick<LeaseRow, "tenant" | "from" | "to">;

interface Props {
  at: ModelKey;
  /** The text that names the unit alone. */
  unit: string;
  stored: Lease[];
  /** The names to offer. */
  tenants: string[];
}

const FIELDS = [
  ["tenant", "Tenant", "text"],
  ["from", "From", "date"],
  ["to", "To", "date"],
] as const;

const plain = ({ tenant, from, to }: Lease): Lease => ({ tenant, from, to });

/** The form for one unit's leases. */
export function UnitLeases({ at, unit, stored, tenants }: Props): ReactNode {
  const [edited, setEdited] = useState<Lease[]>();
  const leases = edited ?? stored.map(plain);
  const list = useId();
  const mayWrite = useMay("write");
  const { mutate, data, error, isPending, reset } = useMutation({
    async mutationFn() {
      const result = await json<LeasesResult>(`${modelPath(at)}/leases`, "POST", { unit, leases });
      await refreshAll();
      setEdited(undefined);
      return result;
    },
  });
  function edit(next: Lease[]): void {
    reset();
    setEdited(next);
  }
  return (
    <form className="panel" onSubmit={(event) => (event.preventDefault(), edited && mutate())}>
      {leases.length === 0 && <p className="muted">It has no lease, so it is its own tenant.</p>}
      {leases.map((lease, index) => (
        <fieldset key={index} className="lease" disabled={!mayWrite}>
          <legend>Row {index + 1}</legend>
          {FIELDS.map(([name, title, type]) => (
            <label key={name} className="field stacked">
              {title}
              <input
                type={type}
                list={name === "tenant" ? list : undefined}
                placeholder="none, if vacant"
                autoComplete="off"
                value={lease[name] ?? ""}
                onChange={({ target }) => edit(leases.with(index, { ...lease, [name]: target.value || null }))}
              />
            </label>
          ))}
          {mayWrite && (
            <button type="button" onClick={() => edit(leases.toSpliced(index, 1))}>
              Remove row {index + 1}
            </button>
          )}
        </fieldset>
      ))}
      <datalist id={list}>
        {tenants.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      {mayWrite && (
        <div className="tools">
          <button type="button" onClick={() => edit([...leases, { tenant: null, from: null, to: null }])}>
            Add a lease
          </button>
          <button className="primary" aria-disabled={!edited || isPending}>
            Save
          </button>
        </div>
      )}
      <p className="footnote" role="status">
        {edited ? "Not saved yet. " : data && "Saved. "}Both dates count, and an empty one is open.
      </p>
      {error && <Failed error={error} />}
      {data && <Warnings warnings={data.warnings} except={["LEASE_UNMATCHED"]} />}
    </form>
  );
}
