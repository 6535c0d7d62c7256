import { foldName, isNearlySame } from "@sheaf/core";
import { useId, useState, type FormEvent, type ReactNode, type RefObject } from "react";
import type { Letting, SpacesEdit } from "../api/types.ts";
import { Ask } from "../parts/Ask.tsx";

type Tenant = Letting["tenants"][number];
type Change = Omit<SpacesEdit, "spaces">;

const METHODS = ["by area", "by storey area", "by percentage"] as const;
type Method = (typeof METHODS)[number];

interface Props {
  tenants: Tenant[];
  tenantField: RefObject<HTMLInputElement | null>;
  onChange: (change: Change) => void;
}

/** A file's zones may share a name, so they are named by GlobalId where they have one. */
export const cellOf = ({ stepId, name, globalId }: Tenant): string => (stepId < 0 ? name : globalId || name);

function GiveForm({ tenants, tenantField, onChange }: Props): ReactNode {
  const list = useId();
  const [slip, setSlip] = useState<{ typed: string; near: Tenant }>();
  const giveTo = (tenant: string): void => onChange({ shares: [{ tenant, share: "plain" }] });
  function give(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const typed = (new FormData(event.currentTarget).get("tenant") as string).trim();
    const known = tenants.find(({ name }) => foldName(name) === foldName(typed));
    const near = tenants.find(({ name }) => isNearlySame(name, typed));
    if (!known && near) setSlip({ typed, near });
    else if (typed) giveTo(known ? cellOf(known) : typed);
    event.currentTarget.reset();
  }
  return (
    <>
      <form className="tools" onSubmit={give}>
        <input
          ref={tenantField}
          name="tenant"
          aria-label="Tenant"
          placeholder="Tenant's name"
          list={list}
          size={16}
          required
          autoComplete="off"
        />
        <datalist id={list}>
          {tenants.map(({ stepId, name }) => (
            <option key={stepId} value={name} />
          ))}
        </datalist>
        <button>Give</button>
      </form>
      {slip && (
        <Ask
          title={`Do you mean ${slip.near.name}?`}
          choices={[
            [`Make the tenant ${slip.typed}`, () => giveTo(slip.typed)],
            [`Give to ${slip.near.name}`, () => giveTo(cellOf(slip.near))],
          ]}
          onClose={() => setSlip(undefined)}
        >
          <p>No tenant is named {slip.typed}.</p>
        </Ask>
      )}
    </>
  );
}

function ShareForm({ tenants, onChange }: Omit<Props, "tenantField">): ReactNode {
  const [method, setMethod] = useState<Method>("by area");
  const [fault, setFault] = useState("");
  function share(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const shares = tenants.flatMap((tenant): Change["shares"] => {
      const given = form.get(cellOf(tenant)) as string | null;
      if (!given) return [];
      // Moving the decimal point, unlike dividing, adds no stray digit.
      return [{ tenant: cellOf(tenant), share: method === "by percentage" ? Number(`${Number(given)}e-2`) : method }];
    });
    setFault(shares.length > 0 ? "" : "Give at least one tenant a share.");
    if (shares.length > 0) onChange({ shares });
  }
  return (
    <form onSubmit={share}>
      <div className="tools">
        <select aria-label="How to share" value={method} onChange={({ target }) => setMethod(target.value as Method)}>
          {METHODS.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <button>Share</button>
      </div>
      <fieldset className="checks">
        <legend>Among</legend>
        {tenants.map((tenant) => (
          <label key={`${method} ${cellOf(tenant)}`}>
            {method === "by percentage" ? (
              <input name={cellOf(tenant)} type="number" min={0} max={100} step="any" placeholder="%" />
            ) : (
              <input name={cellOf(tenant)} type="checkbox" defaultChecked />
            )}
            {tenant.name}
          </label>
        ))}
      </fieldset>
      {fault && <p role="alert">{fault}</p>}
    </form>
  );
}

/** What can be done with the selected rooms. */
export function Actions({ tenants, tenantField, onChange }: Props): ReactNode {
  return (
    <div className="actions">
      <GiveForm tenantField={tenantField} tenants={tenants} onChange={onChange} />
      {tenants.length > 0 && <ShareForm tenants={tenants} onChange={onChange} />}
      <div className="tools">
        <button onClick={() => onChange({ shares: [] })}>Make vacant</button>
        <button onClick={() => onChange({ shares: [], exclude: true })}>Exclude</button>
      </div>
    </div>
  );
}
