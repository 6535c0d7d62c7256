import { modelId, type ModelKey } from "@sheaf/core";
import { keepPreviousData, useQuery, type UseQueryResult } from "@tanstack/react-query";
import { useEffect, useRef, useState } from "react";
import { finished, json, modelPath } from "../api/client.ts";
import { queryClient, refreshAll } from "../api/hooks.ts";
import type { Job, Letting, LettingEdit, Revision } from "../api/types.ts";

/** Edits that are not saved yet. They are kept for this tab, so that a look at another view loses nothing. */
export interface Draft {
  /** The revision and file that the edits start from. Step ids hold only for that very file. */
  revision: number;
  sha256: string;
  /** When that revision was made, which tells it from one of a model that had this name before. */
  importedAt: string;
  within: string;
  edits: LettingEdit[];
  /** The edits that were undone, the latest last. */
  undone: LettingEdit[];
}

type Start = Pick<Draft, "revision" | "sha256" | "importedAt">;

export const startOf = ({ revision, sha256, importedAt }: Start): Start => ({ revision, sha256, importedAt });

const storageKey = (at: ModelKey): string => `letting ${modelId(at)}`;

/** Gives the draft that this tab has for a model. `isOrphan` says that it was for one which has been removed since. */
export function keptDraft(at: ModelKey, revisions: Revision[]): { draft?: Draft; isOrphan: boolean } {
  const draft = (JSON.parse(sessionStorage.getItem(storageKey(at)) ?? "null") as Draft | null) ?? undefined;
  const isOwn = revisions.some(
    ({ revision, importedAt }) => revision === draft?.revision && importedAt === draft.importedAt,
  );
  return { draft: isOwn ? draft : undefined, isOrphan: draft !== undefined && !isOwn };
}

const requestOf = ({ revision, within, edits }: Draft): object => ({ revision, within, edits });

function previewOf(
  at: ModelKey,
  draft: Draft,
): { queryKey: unknown[]; queryFn: () => Promise<Letting>; staleTime: number } {
  const path = `${modelPath(at)}/letting/preview`;
  return {
    queryKey: [path, draft.importedAt, requestOf(draft)],
    queryFn: () => json(path, "POST", requestOf(draft)),
    staleTime: Infinity,
  };
}

export function usePreview(at: ModelKey, draft: Draft): UseQueryResult<Letting> {
  return useQuery({ ...previewOf(at, draft), placeholderData: keepPreviousData });
}

/** Saves the edits, and returns the number of the revision that has them. */
async function saveDraft(at: ModelKey, draft: Draft): Promise<number> {
  const job = await finished((await json<Job>(`${modelPath(at)}/letting`, "POST", requestOf(draft))).id);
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
  /** The tab had unsaved changes for a model of this name that has been removed. */
  hadOrphan: boolean;
  savedRevision: number | undefined;
  error: Error | undefined;
}

/** A model's draft. Changes and saves wait their turn, so none is lost however slowly the server answers. */
export function useDraft(at: ModelKey, revisions: Revision[], within: string): Drafting {
  const key = storageKey(at);
  const current = startOf(revisions.at(-1) as Revision);
  const [found] = useState(() => keptDraft(at, revisions));
  const [kept, setKept] = useState(found.draft ?? { ...current, within, edits: [], undone: [] });
  const [isSaving, setSaving] = useState(false);
  const [outcome, setOutcome] = useState<{ savedRevision?: number; error?: Error }>({});
  /** With nothing to lose, a draft moves on to the latest revision. */
  const upToDate = (draft: Draft): Draft =>
    draft.edits.length === 0 && draft.revision <= current.revision && draft.importedAt !== current.importedAt
      ? { ...draft, ...current, undone: [] }
      : draft;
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
  return {
    draft: upToDate(kept),
    change,
    save,
    isSaving,
    hadOrphan: found.isOrphan,
    savedRevision: outcome.savedRevision,
    error: outcome.error,
  };
}
