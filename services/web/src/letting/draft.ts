import { modelId, type ModelKey } from "@sheaf/core";
import { keepPreviousData, useQuery, type UseQueryResult } from "@tanstack/react-query";
import { useEffect, useState } from "react";
import { ApiError, follow, json, modelPath } from "../api/client.ts";
import { queryClient } from "../api/hooks.ts";
import type { Job, Letting, LettingEdit } from "../api/types.ts";

/** Edits that are not saved yet. They are kept for this tab, so that a look at another view loses nothing. */
export interface Draft {
  /** What they start from. Step ids hold only for that very file. */
  revision: number;
  sha256: string;
  within: string;
  edits: LettingEdit[];
  /** Those that were undone, the latest last. */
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

/** Rejects where the draft would make a bad sheet. */
export async function checkDraft(at: ModelKey, draft: Draft): Promise<void> {
  await queryClient.fetchQuery(previewOf(at, draft));
}

/** Gives the number of the revision that has the edits. */
export async function saveDraft(at: ModelKey, draft: Draft): Promise<number | undefined> {
  const job = await follow((await json<Job>(`${modelPath(at)}/letting`, "POST", requestOf(draft))).id);
  if (job.error) throw new ApiError(job.error.code, job.error.message);
  return job.outcomes[0]?.revision;
}

export function useStoredDraft(at: ModelKey): [Draft | undefined, (draft: Draft | undefined) => void] {
  const key = `letting ${modelId(at)}`;
  const [draft, setDraft] = useState(
    () => (JSON.parse(sessionStorage.getItem(key) ?? "null") as Draft | null) ?? undefined,
  );
  const isUnsaved = Boolean(draft?.edits.length);
  useEffect(() => {
    if (draft && isUnsaved) sessionStorage.setItem(key, JSON.stringify(draft));
    else sessionStorage.removeItem(key);
    if (!isUnsaved) return;
    const askFirst = (event: BeforeUnloadEvent): void => event.preventDefault();
    window.addEventListener("beforeunload", askFirst);
    return () => window.removeEventListener("beforeunload", askFirst);
  }, [key, draft, isUnsaved]);
  return [draft, setDraft];
}
