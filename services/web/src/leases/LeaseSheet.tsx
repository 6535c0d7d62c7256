import type { ModelKey } from "@sheaf/core";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { IfMayWrite } from "../api/caller.tsx";
import { json, modelPath } from "../api/client.ts";
import { refreshAll } from "../api/hooks.ts";
import type { LeaseRow, LeasesResult } from "../api/types.ts";
import { plural } from "../format.ts";
import { Downloads } from "../parts/Download.tsx";
import { Card, FileButton } from "../parts/Layout.tsx";
import { Failed, Loading, Warnings } from "../parts/States.tsx";

/** All of a model's leases as one sheet, and those whose unit has gone. */
export function LeaseSheet({ at, leases }: { at: ModelKey; leases: LeaseRow[] }): ReactNode {
  const path = `${modelPath(at)}/leases`;
  const { mutate, data, error, isPending } = useMutation({
    mutationFn: ([method, body]: [string, object?]) => json<LeasesResult>(path, method, body),
    onSuccess: refreshAll,
  });
  const gone = [...new Set(leases.filter(({ unitStepId }) => unitStepId === null).map(({ unit }) => unit))];
  const isSure = (what: string): boolean =>
    leases.length === 0 || confirm(`${what} the ${plural(leases.length, "row")} of leases that this model has?`);
  const tools = (
    <>
      <Downloads path={path} parameters={{ toStartFrom: "true" }} />
      <IfMayWrite>
        <FileButton onFiles={([file]) => file && isSure("Replace") && mutate(["PUT", file])}>Upload leases</FileButton>
        {leases.length > 0 && <button onClick={() => isSure("Remove") && mutate(["DELETE"])}>Remove all leases</button>}
      </IfMayWrite>
    </>
  );
  return (
    <Card title="Sheet of leases" tools={tools}>
      <p className="muted">Its columns are unit, tenant, from and to. An upload replaces all of the model's leases.</p>
      <IfMayWrite>
        {gone.map((unit) => (
          <p key={unit}>
            <button onClick={() => mutate(["POST", { unit, leases: [] }])}>
              Remove the leases of {unit}, which has gone
            </button>
          </p>
        ))}
      </IfMayWrite>
      {isPending && <Loading what="Saving" />}
      {error && <Failed error={error} />}
      {data && (
        <>
          <p className="notice" role="status">
            The model has {plural(data.leases, "lease")}, in {plural(data.units, "unit")}.
          </p>
          <Warnings warnings={data.warnings} except={["LEASE_UNMATCHED"]} />
        </>
      )}
    </Card>
  );
}
