import { buildingNote, modelId, SUPERSEDED_NOTE, type ModelKey } from "@sheaf/core";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { viewPath } from "../api/hooks.ts";
import type { Job } from "../api/types.ts";
import { plural } from "../format.ts";
import { Card } from "../parts/Layout.tsx";
import { Action } from "../parts/States.tsx";
import { withoutCommands } from "../parts/without-commands.ts";
import { clearFinished, followRetried, isOver, retry, useUploads, type Upload } from "./uploads.ts";

const RECHECK_MILLISECONDS = 3_000;

type Outcome = Job["outcomes"][number];

function resultOf({ status, revision, findings, superseded, building, notices = [] }: Outcome): string {
  if (superseded) return `superseded: ${SUPERSEDED_NOTE}`;
  const errors = findings?.errors ? `, with ${plural(findings.errors, "error")}` : "";
  const notes = [...(building?.warnings ?? []), ...notices].map(({ message }) => withoutCommands(message));
  return [`${status}: revision ${revision}${errors}`, [building && buildingNote(building), ...notes].join(" ").trim()]
    .filter(Boolean)
    .join(". ");
}

function FailedLine({ upload, model, message }: { upload: Upload; model: string; message: string }): ReactNode {
  return (
    <li>
      <span className="name">{model}</span>
      <span className="error-text" role="alert">
        {withoutCommands(message)}
      </span>
      {(upload.jobId ?? upload.send) && <Action run={() => retry(upload)}>Retry</Action>}
    </li>
  );
}

/** An archive has a line for each of its models. */
function UploadLines({ upload }: { upload: Upload }): ReactNode {
  const { model, job, error, stage, fraction } = upload;
  if (job)
    return job.outcomes.map((outcome) =>
      outcome.error ? (
        <FailedLine key={outcome.model} upload={upload} model={outcome.model} message={outcome.error.message} />
      ) : (
        <li key={outcome.model}>
          <span className="name">
            <Link href={viewPath("plans", outcome)}>{outcome.model}</Link>
          </span>
          <span className="muted" role="status">
            {resultOf(outcome)}
          </span>
        </li>
      ),
    );
  if (error) return <FailedLine upload={upload} model={model} message={error.message} />;
  return (
    <li>
      <span className="name">{model}</span>
      <progress aria-label={`${model}: ${stage}`} value={fraction} />
      <span className="muted">{stage}</span>
    </li>
  );
}

function titleOf(uploads: Upload[]): string {
  const states = uploads.flatMap((item): Pick<Upload, "error"> | Outcome[] => item.job?.outcomes ?? item);
  const failed = states.filter(({ error }) => error).length;
  const underWay = uploads.filter((item) => !isOver(item)).length;
  return `Uploads: ${states.length - failed - underWay} of ${states.length} done${failed > 0 ? `, ${failed} failed` : ""}`;
}

/** Lists this tab's uploads, the failed ones first; or only those that were sent from one model's page. */
export function UploadList({ replacing }: { replacing?: ModelKey }): ReactNode {
  const uploads = useUploads().filter(
    (item) => !replacing || (item.isReplacing && modelId(item) === modelId(replacing)),
  );
  useQuery({
    queryKey: ["retried uploads"],
    queryFn: followRetried,
    enabled: uploads.some(({ job }) => job?.status === "failed"),
    staleTime: 0,
    refetchInterval: RECHECK_MILLISECONDS,
  });
  if (uploads.length === 0) return null;
  return (
    <Card title={titleOf(uploads)} tools={<button onClick={clearFinished}>Clear finished</button>}>
      <ul className="uploads">
        {uploads
          .toSorted((a, b) => Number(Boolean(b.error)) - Number(Boolean(a.error)))
          .map((upload) => (
            <UploadLines key={upload.number} upload={upload} />
          ))}
      </ul>
    </Card>
  );
}
