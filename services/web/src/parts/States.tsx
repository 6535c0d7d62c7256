import { type Row, type WarningCode } from "@sheaf/core";
import { useMutation, type UseQueryResult } from "@tanstack/react-query";
import { useState, type MouseEvent, type ReactNode } from "react";
import type { Answer } from "../api/types.ts";
import { Advice } from "./Advice.tsx";
import { withoutCommands } from "./without-commands.ts";

export function Loading({ what = "Loading" }: { what?: string }): ReactNode {
  return (
    <p className="state" role="status" aria-busy="true">
      <span className="spinner" /> {what}…
    </p>
  );
}

export function Empty({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  return (
    <div className="state empty">
      <strong>{title}</strong>
      {children}
    </div>
  );
}

export function Failed({ error, retry }: { error: Error; retry?: () => unknown }): ReactNode {
  return (
    <div className="notice error" role="alert">
      <span>{withoutCommands(error.message)}</span>
      {retry && <button onClick={() => void retry()}>Try again</button>}
    </div>
  );
}

/** The codes that a model's page says once, above all its views. */
export const SHOWN_ABOVE: WarningCode[] = ["MODEL_HAS_ERRORS", "UPLOAD_FAILED"];

/** `except` names the codes that the view says in a way of its own. */
export function Warnings({
  warnings,
  except = [],
}: {
  warnings: Answer<Row>["warnings"];
  except?: WarningCode[];
}): ReactNode {
  return warnings
    .filter(({ code }) => !except.includes(code as WarningCode))
    .map(({ code, message }) => (
      <p key={message} className="notice warning" role="status">
        <span>
          {withoutCommands(message)} <Advice code={code} /> [{code}]
        </span>
      </p>
    ));
}

type DataOf<Results> = { [Index in keyof Results]: Results[Index] extends UseQueryResult<infer Data> ? Data : never };

/** Shows its children once all answers are in, and until then that they are loading, or why they failed. */
export function Await<const Results extends UseQueryResult[]>({
  all,
  children,
}: {
  all: Results;
  children: (...data: DataOf<Results>) => ReactNode;
}): ReactNode {
  const error = all.find((result) => result.error)?.error;
  if (error) return <Failed error={error} retry={() => all.map((result) => result.refetch())} />;
  return all.some((result) => result.isPending) ? (
    <Loading />
  ) : (
    children(...(all.map((result) => result.data) as DataOf<Results>))
  );
}

/** The second click of a double click may land on another button, which has just moved under the pointer. */
export const isRepeatedClick = ({ detail }: MouseEvent): boolean => detail > 1;

/** A button whose work takes a while and may fail. */
export function Action({
  run,
  className,
  children,
}: {
  run: () => Promise<unknown>;
  className?: string;
  children: ReactNode;
}): ReactNode {
  const { mutate, isPending, error } = useMutation({ mutationFn: run });
  return (
    <>
      <button
        type="button"
        className={className}
        aria-disabled={isPending}
        onClick={(event) => isPending || isRepeatedClick(event) || mutate()}
      >
        {children}
      </button>
      {error && <Failed error={error} />}
    </>
  );
}

export function CopyButton({ text }: { text: string }): ReactNode {
  const [copied, setCopied] = useState<string>();
  async function copy(): Promise<void> {
    if (!isSecureContext) throw new Error("The browser allows copying only over HTTPS. Select the text instead.");
    await navigator.clipboard.writeText(text);
    setCopied(text);
  }
  return <Action run={copy}>{copied === text ? "Copied" : "Copy"}</Action>;
}
