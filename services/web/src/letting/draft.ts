import { modelId, type ModelKey } from "@sheaf/core";
import { keepPreviousData, useQuery, type UseQueryResult } from "@tanstack/react-query";
import { useEffect, useRef, useState } from "react";
import { ApiError, follow, json, modelPath } from "../api/client.ts";
import { queryClient, refreshAll } from "../api/hooks.ts";
import type { Job, Letting, LettingEdit, Revision } from "../api/types.ts";

/** Edits that are not saved yet. They are kept for this tab, so that a look at another view loses nothing. */
export interface Draft {
  /** The revision and file that the edits start from. Step ids hold only for that very file. */
  revision: number;
  sha256: string;
  within: string;
  edits: LettingEdit[];
  /** The edits that were undone, the latest last. */
  undone: LettingEdit[];
}

const requestOf = ({ revision, within, edits }: Draft): object => ({ revision, within, edits });

function previewOf(
  at: ModelKey,
  draft: Draft,
): { queryKey: unknown[]; queryFn: () => Promise<Letting>; staleTime: number } {
  const path = `${modelPath(at)}/letting/preview`;
  return {
    queryKey: [path, draft.sha256, requestOf(draft)],
    queryFn: () => json(path, "POST", requestOf(draft)),
    staleTime: Infinity,
  };
}

export function usePreview(at: ModelKey, draft: Draft): UseQueryResult<Letting> {
  return useQuery({ ...previewOf(at, draft), placeholderData: keepPreviousData });
}

/** Saves the edits, and returns the number of the revision that has them. */
async function saveDraft(at: ModelKey, draft: Draft): Promise<number> {
  const job = await follow((await json<Job>(`${modelPath(at)}/letting`, "POST", requestOf(draft))).id);
  if (job.error) throw new ApiError(job.error.code, job.error.message);
  return job.outcomes[0]?.revision ?? draft.revision;
}

function useKeptInTab(key: string, draft: Draft): void {
  useEffect(() => {
    if (draft.edits.length === 0) return sessionStorage.removeItem(key);
    sessionStorage.setItem(key, JSON.stringify(draft));
    const askFirst = (event: BeforeUnloadEvent): void => event.preventDefault();
    window.addEventListener("beforeunload", askFirst);
    return () => window.removeEventListener("beforeunload", askFirst);
  }, [key, draft]);
}

interface Drafting {
  draft: Draft;
  /** Resolves to whether the change was taken. One that would make a bad sheet is not. */
  change: (next: (draft: Draft) => Draft) => Promise<boolean>;
  save: () => void;
  isSaving: boolean;
  savedRevision: number | undefined;
  error: Error | undefined;
}

/** A model's draft. Changes and saves wait their turn, so none is lost however slowly the server answers. */
export function useDraft(at: ModelKey, { revision, sha256 }: Revision, within: string): Drafting {
  const key = `letting ${modelId(at)}`;
  const [kept, setKept] = useState(
    () =>
      (JSON.parse(sessionStorage.getItem(key) ?? "null") as Draft | null) ?? {
        revision,
        sha256,
        within,
        edits: [],
        undone: [],
      },
  );
  const [isSaving, setSaving] = useState(false);
  const [outcome, setOutcome] = useState<{ savedRevision?: number; error?: Error }>({});
  /** With nothing to lose, a draft moves on to the latest revision. */
  const upToDate = (draft: Draft): Draft =>
    draft.edits.length === 0 && draft.revision < revision ? { ...draft, revision, sha256, undone: [] } : draft;
  const latest = useRef(Promise.resolve(kept));
  useKeptInTab(key, kept);

  function inTurn(work: (draft: Draft) => Promise<Draft>): Promise<boolean> {
    const before = latest.current;
    const after = before.then((draft) => work(upToDate(draft)));
    latest.current = after.catch(() => before);
    return after.then(
      (draft) => {
        setKept(draft);
        return true;
      },
      (error: Error) => {
        setOutcome({ error });
        return false;
      },
    );
  }
  const change: Drafting["change"] = (next) =>
    inTurn(async (draft) => {
      const changed = next(draft);
      setOutcome({});
      await queryClient.fetchQuery(previewOf(at, changed));
      return changed;
    });
  const save = (): void =>
    void inTurn(async (draft) => {
      if (draft.edits.length === 0) return draft;
      setSaving(true);
      const savedRevision = await saveDraft(at, draft).finally(refreshAll);
      setOutcome({ savedRevision });
      return { ...draft, revision: savedRevision, edits: [], undone: [] };
    }).then(() => setSaving(false));
  return { draft: upToDate(kept), change, save, isSaving, savedRevision: outcome.savedRevision, error: outcome.error };
}
