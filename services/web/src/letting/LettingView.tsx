import type { ModelKey } from "@sheaf/core";
import { useEffect, useMemo, type ReactNode } from "react";
import { Link } from "wouter";
import { useMay } from "../api/caller.tsx";
import { modelPath } from "../api/client.ts";
import { useAnswer, useFloorPlans, viewPath } from "../api/hooks.ts";
import type { Revision, Rows, Storey } from "../api/types.ts";
import { plural } from "../format.ts";
import { Download } from "../parts/Download.tsx";
import { Choice } from "../parts/Layout.tsx";
import { Await, Empty, Failed, Loading, SHOWN_ABOVE, Warnings } from "../parts/States.tsx";
import { storeysWith } from "../plans/room-facts.ts";
import { isUsualWhole, USUAL_WHOLE, wholesOf } from "../plans/schemes.ts";
import { startOf, useDraft, usePreview } from "./draft.ts";
import { LettingPlan } from "./LettingPlan.tsx";

interface Props {
  at: ModelKey;
  revisions: Revision[];
  storeys: Storey[];
  spaces: Rows["allocation"][];
  tree: Rows["tree"][];
}

/** The zones that hold zones, by how an edit names them. A model without one named Lettable is offered a new one, last. */
function choicesOfWhole(tree: Rows["tree"][]): [string, string][] {
  const wholes = wholesOf(tree).map(({ within, title }): [string, string] => [within, title]);
  return wholes.some(([, title]) => isUsualWhole(title)) ? wholes : [...wholes, [USUAL_WHOLE, `${USUAL_WHOLE} (new)`]];
}

function useUndoKeys(undo: () => void, redo: () => void): void {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const isTyping =
        event.target instanceof HTMLInputElement && event.target.type !== "checkbox" && event.target.value !== "";
      if (isTyping || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z") return;
      event.preventDefault();
      (event.shiftKey ? redo : undo)();
    }
    window.addEventListener("keydown", onKeyDown);
    return () => window.removeEventListener("keydown", onKeyDown);
  });
}

function Editor({ at, revisions, storeys, spaces, tree }: Props): ReactNode {
  const wholes = choicesOfWhole(tree);
  const current = revisions.at(-1) as Revision;
  const { revision, sha256 } = current;
  const { draft, change, save, isSaving, hadOrphan, savedRevision, error } = useDraft(
    at,
    revisions,
    wholes[0]?.[0] ?? USUAL_WHOLE,
  );
  const { edits, undone } = draft;
  const isUnsaved = edits.length > 0;
  const preview = usePreview(at, draft);
  const undo = (): void =>
    void change((now) => ({ ...now, edits: now.edits.slice(0, -1), undone: [...now.undone, ...now.edits.slice(-1)] }));
  const redo = (): void =>
    void change((now) => ({ ...now, edits: [...now.edits, ...now.undone.slice(-1)], undone: now.undone.slice(0, -1) }));
  useUndoKeys(undo, redo);

  const isOvertaken = draft.revision < revision && !isSaving;
  const tools = (
    <>
      {wholes.length > 1 && !isUnsaved && (
        <Choice
          label="Tenants in"
          value={draft.within}
          options={wholes}
          onChange={(within) => void change((now) => ({ ...now, within, undone: [] }))}
        />
      )}
      <button aria-disabled={!isUnsaved} onClick={undo}>
        Undo
      </button>
      <button aria-disabled={undone.length === 0} onClick={redo}>
        Redo
      </button>
      <button className="primary" aria-disabled={!isUnsaved || isSaving} onClick={save}>
        {isSaving ? "Saving…" : isUnsaved ? `Save ${plural(edits.length, "change")}` : "Save"}
      </button>
      {current.sheet && <Download path={`${modelPath(at)}/shares?format=xlsx`}>↓ Saved sheet</Download>}
    </>
  );
  return (
    <>
      {hadOrphan && (
        <p className="notice warning" role="status">
          This tab had unsaved changes for an earlier model of this name, which has been removed. They are dropped.
        </p>
      )}
      {isOvertaken && (
        <p className="notice warning" role="alert">
          <span>
            Your changes start from revision {draft.revision}, and someone has made revision {revision} since, so they
            are not saved. <Link href={viewPath("revisions", at)}>See what has changed</Link>
          </span>
          {draft.sha256 === sha256 && (
            <button onClick={() => void change((now) => ({ ...now, ...startOf(current) }))}>Put mine on top</button>
          )}
          <button onClick={() => void change((now) => ({ ...now, ...startOf(current), edits: [], undone: [] }))}>
            Discard mine
          </button>
        </p>
      )}
      {error && !isOvertaken && <Failed error={error} />}
      {savedRevision !== undefined && (
        <p className="notice" role="status">
          <span>
            Revision {savedRevision} is current. <Link href={viewPath("shares", at)}>Go on to the statement</Link>
          </span>
        </p>
      )}
      {draft.sha256 === sha256 && (
        <Await all={[preview]}>
          {(letting) => (
            <>
              <Warnings warnings={letting.warnings} />
              <LettingPlan
                at={at}
                storeys={storeys}
                spaces={spaces}
                letting={letting}
                tools={tools}
                onEdit={(edit) => change((now) => ({ ...now, edits: [...now.edits, edit], undone: [] }))}
              />
            </>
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
  const storeys = useMemo(
    () => plans.data?.storeys && spaces.data && storeysWith(plans.data.storeys, spaces.data.rows),
    [plans.data, spaces.data],
  );
  if (!useMay("write")) return <Empty title="Letting needs the role write">Rental shares shows who holds what.</Empty>;
  return (
    <Await all={[plans, spaces, tree]}>
      {(_, { rows, warnings }, steps) =>
        storeys ? (
          <>
            <Warnings warnings={warnings} except={[...SHOWN_ABOVE, "SCHEMES_MIXED"]} />
            <Editor
              key={revisions[0]?.importedAt}
              at={at}
              revisions={revisions}
              storeys={storeys}
              spaces={rows}
              tree={steps.rows}
            />
          </>
        ) : (
          <Loading what="Waiting for a worker to draw the rooms" />
        )
      }
    </Await>
  );
}
