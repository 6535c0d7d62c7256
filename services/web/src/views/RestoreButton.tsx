import type { ModelKey } from "@sheaf/core";
import { useMutation } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { finished, json, modelPath, withParameters } from "../api/client.ts";
import { refreshAll } from "../api/hooks.ts";
import type { Job, RestoreNotes } from "../api/types.ts";
import { Ask } from "../parts/Ask.tsx";
import { Action, Failed, Loading } from "../parts/States.tsx";

/** Says what restoring a revision would change, and asks before it does. */
export function RestoreButton({ at, revision }: { at: ModelKey; revision: number }): ReactNode {
  const path = `${modelPath(at)}/restore`;
  const [what, setWhat] = useState<RestoreNotes>();
  const { mutate, isPending, error } = useMutation({
    mutationFn: async (sheetOnly: boolean) =>
      finished((await json<Job>(withParameters(path, { revision, sheetOnly: String(sheetOnly) }), "POST")).id),
    onSettled: refreshAll,
  });
  const choices: [string, () => void][] = what?.changesFile
    ? [
        ["Only its share sheet", () => mutate(true)],
        ["Its file and sheet", () => mutate(false)],
      ]
    : [["Restore", () => mutate(false)]];
  return (
    <>
      <Action run={async () => setWhat(await json<RestoreNotes>(withParameters(path, { revision })))}>Restore</Action>
      {isPending && <Loading what="Restoring" />}
      {error && <Failed error={error} />}
      {what && (
        <Ask title={`Restore revision ${revision}?`} choices={choices} onClose={() => setWhat(undefined)}>
          {what.notes.map((note) => (
            <p key={note}>{note}</p>
          ))}
          <p className="muted">It becomes a new revision, so nothing is lost.</p>
        </Ask>
      )}
    </>
  );
}
