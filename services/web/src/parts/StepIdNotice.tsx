import type { ReactNode } from "react";
import { Link } from "wouter";
import { useUrlState } from "../api/hooks.ts";
import type { Revision } from "../api/types.ts";

/** Warns that an address with only a step id may mean something else by now. `lasting` is the address with the GlobalId. */
export function StepIdNotice({ revisions, lasting }: { revisions: Revision[]; lasting: string | null }): ReactNode {
  const [{ revision: since = "1" }] = useUrlState();
  const files = new Set(revisions.filter(({ revision }) => !(revision < Number(since))).map(({ sha256 }) => sha256));
  if (files.size <= 1) return null;
  return (
    <p className="notice warning" role="status">
      <span>
        This address has only a step id, and the model has had another file since, in which that may have meant
        something else. Check that this is what you want.{" "}
        {lasting && <Link href={lasting}>Use its lasting address</Link>}
      </span>
    </p>
  );
}
