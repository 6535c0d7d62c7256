import { keptFromFileNote, type ModelKey } from "@sheaf/core";
import { useMutation } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { IfMayWrite } from "../api/caller.tsx";
import { finished, json, modelPath, upload, withParameters, type ApiError } from "../api/client.ts";
import { refreshAll } from "../api/hooks.ts";
import type { Job } from "../api/types.ts";
import { Ask } from "../parts/Ask.tsx";
import { Downloads } from "../parts/Download.tsx";
import { Card, FileButton } from "../parts/Layout.tsx";
import { Action, Failed, Loading } from "../parts/States.tsx";

/** With no file, the sheet is removed. */
type Change = { file?: File; force?: "true" };

function Result({ outcome }: { outcome: Job["outcomes"][number] }): ReactNode {
  const { status, revision, sheetZones = [], sheetSystems = [], notices = [], keptFromFile } = outcome;
  const lines = [
    status === "unchanged" ? "Nothing has changed." : `Revision ${revision} is current.`,
    sheetZones.length > 0 && `Zones that only the sheet names: ${sheetZones.join(", ")}.`,
    sheetSystems.length > 0 && `Systems that only the sheet names: ${sheetSystems.join(", ")}.`,
    ...notices.map(({ message }) => message),
    keptFromFile !== undefined && keptFromFileNote(keptFromFile),
  ];
  return (
    <p className={`notice ${notices.length > 0 ? "warning" : ""}`} role="status">
      {lines.filter(Boolean).join(" ")}
    </p>
  );
}

export function SheetCard({ at, sheet }: { at: ModelKey; sheet: string | null | undefined }): ReactNode {
  const path = `${modelPath(at)}/shares`;
  const [removalNotes, setRemovalNotes] = useState<string[]>();
  const { mutate, data, error, isPending, variables } = useMutation<Job, ApiError, Change>({
    async mutationFn({ file, force }) {
      if (!file) return finished((await json<Job>(path, "DELETE")).id);
      return finished(await upload(withParameters(path, { fileName: file.name, force }), file, () => undefined));
    },
    onSettled: refreshAll,
  });
  const askToRemove = async (): Promise<void> =>
    setRemovalNotes((await json<{ notes: string[] }>(`${path}/removal`)).notes);
  const tools = (
    <>
      <Downloads path={path} />
      <IfMayWrite>
        <FileButton className="primary" onFiles={([file]) => file && mutate({ file })}>
          Upload a sheet
        </FileButton>
        {sheet && <Action run={askToRemove}>Remove the sheet</Action>}
      </IfMayWrite>
    </>
  );
  return (
    <Card title="Share sheet" tools={tools}>
      <p className="muted">
        {sheet && `${sheet} is applied to this model. `}Download today's assignments, edit them, and upload the sheet. A
        row gives a member to a zone; its share is empty for all of it, a percentage, <code>by area</code> or{" "}
        <code>none</code>.
      </p>
      {isPending && <Loading what="Applying the sheet" />}
      {error && <Failed error={error} />}
      {error?.code === "REFUSED" && variables?.file && (
        <p>
          <button onClick={() => mutate({ file: variables.file, force: "true" })}>
            Apply it anyway, and undo those changes
          </button>
        </p>
      )}
      {data?.outcomes[0] && <Result outcome={data.outcomes[0]} />}
      {removalNotes && (
        <Ask
          title={`Remove ${sheet}?`}
          choices={[["Remove", () => mutate({})]]}
          onClose={() => setRemovalNotes(undefined)}
        >
          <p>{removalNotes.join(" ")} Under Revisions, you can restore it.</p>
        </Ask>
      )}
    </Card>
  );
}
