import { useState, type ReactNode } from "react";
import { download, withParameters, type Parameters } from "../api/client.ts";
import { refreshAll } from "../api/hooks.ts";
import { Action, Warnings } from "./States.tsx";

/** These have a place for warnings, and so has the workbook in an archive of tenants' pages. */
const HOLDS_WARNINGS = /\.(xlsx|html|zip)$/;

/** A button that saves an answer. Where the file cannot hold the answer's warnings, it says so. */
export function Download({
  path,
  body,
  className,
  children,
}: {
  path: string;
  body?: object;
  className?: string;
  children: ReactNode;
}): ReactNode {
  const [saved, setSaved] = useState<Awaited<ReturnType<typeof download>> & { path: string }>();
  async function save(): Promise<void> {
    setSaved({ ...(await download(path, body)), path });
    // The file is of this moment, so the screen must not stay at an earlier one.
    void refreshAll();
  }
  return (
    <>
      <Action className={className} run={save}>
        {children}
      </Action>
      {saved?.path === path && saved.warnings.length > 0 && !HOLDS_WARNINGS.test(saved.name) && (
        <div className="lost-warnings" role="alert">
          <strong>
            {saved.name} has no place for {saved.warnings.length === 1 ? "this warning" : "these warnings"}. Pass{" "}
            {saved.warnings.length === 1 ? "it" : "them"} on with the file
            {saved.name.endsWith(".csv") && ", or take the XLSX"}.
          </strong>
          <Warnings warnings={saved.warnings} />
        </div>
      )}
    </>
  );
}

export function Downloads({ path, parameters }: { path: string; parameters?: Parameters }): ReactNode {
  return ["xlsx", "csv"].map((format) => (
    <Download key={format} path={withParameters(path, { ...parameters, format })}>
      ↓ {format.toUpperCase()}
    </Download>
  ));
}
