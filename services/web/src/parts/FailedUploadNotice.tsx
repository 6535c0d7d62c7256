import type { ReactNode } from "react";
import { Link } from "wouter";
import { withParameters } from "../api/client.ts";
import type { Revision } from "../api/types.ts";
import { formatTime } from "../format.ts";
import { withoutCommands } from "./without-commands.ts";

export const failedJobsPath = (portfolio: string): string => withParameters("/jobs", { portfolio, status: "failed" });

/** Shows a notice if a model's latest upload failed, so that it answers from an earlier revision. */
export function FailedUploadNotice({ revision }: { revision: Revision | undefined }): ReactNode {
  if (!revision?.uploadFailedAt) return null;
  const { uploadFailedAt, uploadFailedPart, uploadErrorMessage, importedAt } = revision;
  const isSheet = uploadFailedPart === "sheet";
  return (
    <p className={`notice ${isSheet ? "warning" : "error"}`} role="status">
      <span>
        {isSheet
          ? `The share sheet of ${formatTime(uploadFailedAt)} was refused, so the model is as it was before: revision ${revision.revision}.`
          : `The upload of ${formatTime(uploadFailedAt)} failed, so this is still revision ${revision.revision} of ${formatTime(importedAt)}. ${withoutCommands(uploadErrorMessage ?? "")}`}{" "}
        <Link href={failedJobsPath(revision.portfolio)}>{isSheet ? "See why" : "See the jobs"}</Link>
      </span>
    </p>
  );
}
