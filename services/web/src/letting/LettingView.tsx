import { foldName, modelId, type ModelKey } from "@sheaf/core";
import { useMutation } from "@tanstack/react-query";
import { useEffect, useMemo, type ReactNode } from "react";
import { Link } from "wouter";
import { download, modelPath } from "../api/client.ts";
import { refreshAll, useAnswer, useFloorPlans, viewPath } from "../api/hooks.ts";
import type { Revision, Rows, Storey } from "../api/types.ts";
import { plural } from "../format.ts";
import { Choice } from "../parts/Layout.tsx";
import { Action, Await, Failed, Loading, SHOWN_ABOVE, Warnings } from "../parts/States.tsx";
import { storeysWith } from "../plans/room-facts.ts";
import { nestedSchemes } from "../plans/schemes.ts";
import { checkDraft, saveDraft, usePreview, useStoredDraft, type Draft } from "./draft.ts";
import { LettingPlan } from "./LettingPlan.tsx";

const USUAL_WHOLE = "Lettable";

interface Props {
  at: ModelKey;
  current: Revision;
  storeys: Storey[];
  spaces: Rows["allocation"][];
  tree: Rows["tree"][];
}

/** The zones that hold zones, by how an edit names them. A model without one named Lettable is offered a new one, last. */
function wholesOf(tree: Rows["tree"][]): [string, string][] {
  const wholes = nestedSchemes(tree).flatMap(({ within, title }): [string, string][] =>
    within ? [[within, title]] : [],
  );
  const isUsual = ([, title]: [string, string]): number => Number(foldName(title) === foldName(USUAL_WHOLE));
  return wholes.some(isUsual)
    ? wholes.sort((a, b) => isUsual(b) - isUsual(a))
    : [...wholes, [USUAL_WHOLE, `${USUAL_WHOLE} (new)`]];
}

function useUndoKeys(undo: () => void, redo: () => void): void {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const isTyping = event.target instanceof HTMLInputElement && event.target.type !== "checkbox";
      if (isTyping || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z") return;
      event.preventDefault();
      (event.shiftKey ? redo : undo)();
    }
    window.addEventListener("keydown", onKeyDown);
    return () => window.removeEventListener("keydown", onKeyDown);
  });
}

function Editor({ at, current, storeys, spaces, tree }: Props): ReactNode {
  const [stored, store] = useStoredDraft(at);
  const wholes = wholesOf(tree);
  const { revision, sha256 } = current;
  const isUnsaved = Boolean(stored?.edits.length);
  const fresh = { revision, sha256, within: stored?.within ?? wholes[0]?.[0] ?? USUAL_WHOLE, edits: [], undone: [] };
  const draft: Draft = stored && (isUnsaved || stored.revision === revision) ? stored : fresh;
  const { edits, undone } = draft;
  const preview = usePreview(at, draft);

  const change = useMutation({
    async mutationFn(next: Draft) {
      await checkDraft(at, next);
      store(next);
    },
  });
  const save = useMutation({
    async mutationFn() {
      const saved = await saveDraft(at, draft).finally(refreshAll);
      store(undefined);
      return saved;
    },
  });
  const isBusy = change.isPending || save.isPending;
  async function changeTo(next: Draft): Promise<boolean> {
    if (isBusy) return false;
    save.reset();
    return change.mutateAsync(next).then(
      () => true,
      () => false,
    );
  }
  function undo(): void {
    if (isUnsaved) void changeTo({ ...draft, edits: edits.slice(0, -1), undone: [...undone, ...edits.slice(-1)] });
  }
  function redo(): void {
    if (undone.length > 0)
      void changeTo({ ...draft, edits: [...edits, ...undone.slice(-1)], undone: undone.slice(0, -1) });
  }
  useUndoKeys(undo, redo);

  const isOvertaken = draft.revision !== revision && !save.isPending;
  const tools = (
    <>
      {wholes.length > 1 && !isUnsaved && (
        <Choice
          label="Tenants in"
          value={draft.within}
          options={wholes}
          onChange={(within) => void changeTo({ ...fresh, within })}
        />
      )}
      <button aria-disabled={!isUnsaved} onClick={undo}>
        Undo
      </button>
      <button aria-disabled={undone.length === 0} onClick={redo}>
        Redo
      </button>
      <button
        className="primary"
        aria-disabled={!isUnsaved || isBusy}
        onClick={() => isUnsaved && !isBusy && save.mutate()}
      >
        {isUnsaved ? `Save ${plural(edits.length, "change")}` : "Save"}
      </button>
      {current.sheet && <Action run={() => download(`${modelPath(at)}/sheet`)}>↓ Saved sheet</Action>}
    </>
  );
  return (
    <>
      {isOvertaken && (
        <p className="notice warning" role="alert">
          <span>
            Your changes start from revision {draft.revision}, and someone has made revision {revision} since, so they
            are not saved. <Link href={viewPath("revisions", at)}>See what has changed</Link>
          </span>
          {draft.sha256 === sha256 && (
            <button onClick={() => void changeTo({ ...draft, revision })}>Put mine on top</button>
          )}
          <button onClick={() => (save.reset(), store(undefined))}>Discard mine</button>
        </p>
      )}
      {change.error && <Failed error={change.error} />}
      {save.error && !isOvertaken && <Failed error={save.error} />}
      {save.isPending && <Loading what="Saving" />}
      {save.data && (
        <p className="notice" role="status">
          <span>
            Revision {save.data} is current. <Link href={viewPath("shares", at)}>Go on to the statement</Link>
          </span>
        </p>
      )}
      {draft.sha256 === sha256 && (
        <Await all={[preview]}>
          {(letting) => (
            <LettingPlan
              at={at}
              storeys={storeys}
              spaces={spaces}
              letting={letting}
              tools={tools}
              onEdit={(edit) => changeTo({ ...draft, edits: [...edits, edit], undone: [] })}
            />
          )}
        </Await>
      )}
    </>
  );
}

export function LettingView({ at, revisions }: { at: ModelKey; revisions: Revision[] }): ReactNode {
  const plans = useFloorPlans(at);
  const spaces = useAnswer("allocation", at);
  const tree = useAnswer("tree", at);
  const current = revisions.at(-1);
  const storeys = useMemo(
    () => plans.data?.storeys && spaces.data && storeysWith(plans.data.storeys, spaces.data.rows),
    [plans.data, spaces.data],
  );
  return (
    <Await all={[plans, spaces, tree]}>
      {(_, { rows, warnings }, steps) =>
        storeys && current ? (
          <>
            <Warnings warnings={warnings} except={[...SHOWN_ABOVE, "SCHEMES_MIXED"]} />
            <Editor key={modelId(at)} at={at} current={current} storeys={storeys} spaces={rows} tree={steps.rows} />
          </>
        ) : (
          <Loading what="Waiting for a worker to draw the rooms" />
        )
      }
    </Await>
  );
}
