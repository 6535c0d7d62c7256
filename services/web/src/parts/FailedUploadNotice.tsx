import type { ReactNode } from "react";
import { Link } from "wouter";
import { withParameters } from "../api/client.ts";
import type { Revision } from "../api/types.ts";
import { formatTime } from "../format.ts";

export const failedJobsPath = (portfolio: string): string => withParameters("/jobs", { portfolio, status: "failed" });

/** Shows a notice if a model's latest upload failed, so that it answers from an earlier revision. */
export function FailedUploadNotice({ revision }: { revision: Revision | undefined }): ReactNode {
  if (!revision?.uploadFailedAt) return null;
  return (
    <p className="notice error" role="status">
      <span>
        The upload of {formatTime(revision.uploadFailedAt)} failed, so this is still revision {revision.revision} of{" "}
        {formatTime(revision.importedAt)}. {revision.uploadErrorMessage}{" "}
        <Link href={failedJobsPath(revision.portfolio)}>See the jobs</Link>
      </span>
    </p>
  );
}
