import type { ModelKey } from "@sheaf/core";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { viewPath } from "../api/hooks.ts";
import type { Revision } from "../api/types.ts";
import { plural } from "../format.ts";
import { keptDraft } from "./draft.ts";

/** Says that a view's figures lack what this tab has changed under Letting. */
export function UnsavedNotice({ at, revisions }: { at: ModelKey; revisions: Revision[] }): ReactNode {
  const { draft } = keptDraft(at, revisions);
  if (!draft) return null;
  return (
    <p className="notice warning" role="status">
      <span>
        Letting has {plural(draft.edits.length, "unsaved change")}, which these figures and their downloads lack.{" "}
        <Link href={viewPath("letting", at)}>Go to Letting</Link>
      </span>
    </p>
  );
}
