import type { ModelKey } from "@sheaf/core";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { IfMayWrite } from "../api/caller.tsx";
import { modelPath } from "../api/client.ts";
import { useRows, viewPath } from "../api/hooks.ts";
import type { Revision } from "../api/types.ts";
import { plural } from "../format.ts";
import { FailedUploadNotice } from "../parts/FailedUploadNotice.tsx";
import { Page } from "../parts/Layout.tsx";
import { Await } from "../parts/States.tsx";
import { ReplaceButton } from "../uploads/ReplaceButton.tsx";
import { UploadList } from "../uploads/UploadList.tsx";

/** The frame of each view of a model, with what is wrong with that model. */
export function ModelPage({
  at,
  title,
  tabTitle,
  showsFindings,
  children,
}: {
  at: ModelKey;
  title: string;
  tabTitle?: string;
  showsFindings?: boolean;
  children: (revisions: Revision[]) => ReactNode;
}): ReactNode {
  const revisions = useRows<Revision>(`${modelPath(at)}/revisions`);
  const current = revisions.data?.rows.at(-1);
  const tools = <IfMayWrite>{current && <ReplaceButton at={at} current={current} />}</IfMayWrite>;
  return (
    <Page title={title} tabTitle={tabTitle} above={`${at.portfolio} / ${at.model}`} tools={tools}>
      <UploadList replacing={at} />
      <Await all={[revisions]}>
        {({ rows }) => (
          <>
            {Boolean(current?.errors) && !showsFindings && (
              <p className="notice warning">
                <span>
                  This model has {plural(current?.errors ?? 0, "error")}, so its numbers may be wrong.{" "}
                  <Link href={viewPath("findings", at)}>See the findings</Link>
                </span>
              </p>
            )}
            <FailedUploadNotice revision={current} />
            {children(rows)}
          </>
        )}
      </Await>
    </Page>
  );
}
