import { buildingNote } from "@sheaf/core";
import { useEffect, useState, type ReactNode } from "react";
import { useCaller } from "../api/caller.tsx";
import { Link } from "wouter";
import { viewPath } from "../api/hooks.ts";
import { plural } from "../format.ts";
import { Card, FileButton } from "../parts/Layout.tsx";
import { chosenFiles, droppedFiles, isWorthSending, type Picked } from "./dropped-files.ts";
import { clearFinished, isOver, retry, uploadFiles, useUploads, type Upload } from "./uploads.ts";

function UploadLine({ upload }: { upload: Upload }): ReactNode {
  const { model, job, error, stage, fraction } = upload;
  const [only, another] = job?.outcomes ?? [];
  const errors = only?.findings?.errors ? `, with ${plural(only.findings.errors, "error")}` : "";
  return (
    <li>
      <span className="name">
        {only && !another && !error ? <Link href={viewPath("plans", only)}>{model}</Link> : model}
      </span>
      {error ? (
        <>
          <span className="error-text" role="alert">
            {error.message}
          </span>
          <button onClick={() => retry(upload)}>Retry</button>
        </>
      ) : job ? (
        <span className="muted" role="status">
          {another
            ? `${job.status}: ${job.outcomes.length} models`
            : `${job.status}: revision ${only?.revision}${errors}`}
          {only?.building &&
            `. ${[buildingNote(only.building), ...only.building.warnings.map(({ message }) => message)].join(" ")}`}
        </span>
      ) : (
        <>
          <progress aria-label={`${model}: ${stage}`} value={fraction} />
          <span className="muted">{stage}</span>
        </>
      )}
    </li>
  );
}

/** Files may be dropped anywhere on the page. */
export function DropZone({ portfolio: shown }: { portfolio: string | undefined }): ReactNode {
  const usual = useCaller().portfolios?.[0] ?? "default";
  const [typed, setTyped] = useState(shown ?? usual);
  const [building, setBuilding] = useState("");
  const [isOverPage, setOverPage] = useState(false);
  const [note, setNote] = useState("");
  const uploads = useUploads();

  function send(picked: Picked[]): void {
    const models = picked.filter(isWorthSending);
    setNote(models.length < picked.length ? `Skipped ${plural(picked.length - models.length, "other file")}.` : "");
    uploadFiles(typed.trim() || usual, models, building.trim());
    // The next files may be of another building, and would be linked to these rooms.
    setBuilding("");
  }
  useEffect(() => {
    const listening = new AbortController();
    function onDrag(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setOverPage(event.type === "dragover");
      if (event.type === "drop")
        droppedFiles(event.dataTransfer).then(send, (error: Error) =>
          setNote(`The folder cannot be read: ${error.message}`),
        );
    }
    for (const type of ["dragover", "dragleave", "drop"] as const) window.addEventListener(type, onDrag, listening);
    return () => listening.abort();
  });

  return (
    <>
      <div className={`drop ${isOverPage ? "over" : ""}`}>
        <div>
          <strong>Drop IFC files or a folder here</strong>
          <p className="muted" role="status">
            {note || ".ifc, .ifcxml, .ifczip, .zip or .gz. A file of a known name becomes its next revision."}
          </p>
        </div>
        <div className="tools">
          <label className="field">
            Into <input size={10} value={typed} onChange={({ target }) => setTyped(target.value)} />
          </label>
          <label className="field">
            As one building{" "}
            <input
              size={14}
              placeholder="its name, if so"
              value={building}
              onChange={({ target }) => setBuilding(target.value)}
            />
          </label>
          <FileButton multiple className="primary" onFiles={(files) => send(chosenFiles(files))}>
            Choose files
          </FileButton>
          <FileButton folder onFiles={(files) => send(chosenFiles(files))}>
            Choose a folder
          </FileButton>
        </div>
      </div>
      {uploads.length > 0 && (
        <Card
          title={`Uploads: ${uploads.filter(isOver).length} of ${uploads.length} done`}
          tools={<button onClick={clearFinished}>Clear finished</button>}
        >
          <ul className="uploads">
            {uploads.map((upload) => (
              <UploadLine key={upload.number} upload={upload} />
            ))}
          </ul>
        </Card>
      )}
    </>
  );
}
