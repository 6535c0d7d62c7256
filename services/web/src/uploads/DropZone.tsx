import { hasPortfolio } from "@sheaf/core";
import { useQuery } from "@tanstack/react-query";
import { useEffect, useId, useState, type ComponentProps, type ReactNode } from "react";
import { useCaller } from "../api/caller.tsx";
import { usePortfolios } from "../api/hooks.ts";
import { plural } from "../format.ts";
import { Ask } from "../parts/Ask.tsx";
import { FileButton } from "../parts/Layout.tsx";
import { findDoubt, listBuildings, type Destination, type Doubt } from "./destination.ts";
import { chosenFiles, droppedFiles, isWorthSending, noteOnSkipped, type Picked } from "./dropped-files.ts";
import { UploadList } from "./UploadList.tsx";
import { uploadFiles } from "./uploads.ts";

const LAST_PORTFOLIO = "into";

interface Sending {
  files: Picked[];
  to: Destination;
  settled: Doubt["field"][];
}

function NameField({
  label,
  names = [],
  onText,
  ...input
}: { label: string; names?: string[]; onText: (text: string) => void } & ComponentProps<"input">): ReactNode {
  const list = useId();
  return (
    <label className="field">
      {label} <input {...input} list={list} onChange={({ target }) => onText(target.value)} />
      <datalist id={list}>
        {names.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </label>
  );
}

/** Files may be dropped anywhere on the page. */
export function DropZone({ portfolio: shown }: { portfolio: string | undefined }): ReactNode {
  const caller = useCaller();
  const usual = caller.portfolios?.[0] ?? "default";
  const last = localStorage.getItem(LAST_PORTFOLIO);
  const [typed, setTyped] = useState(shown ?? (last && hasPortfolio(caller, last) ? last : undefined));
  const portfolio = typed?.trim() || usual;
  const [building, setBuilding] = useState("");
  const [wantsBuildings, setWantsBuildings] = useState(false);
  const [isOverPage, setOverPage] = useState(false);
  const [note, setNote] = useState("");
  const [checking, setChecking] = useState(0);
  const [asking, setAsking] = useState<Sending & Doubt>();
  const portfolios = usePortfolios().data?.rows.map((row) => row.portfolio);
  const buildings = useQuery({
    queryKey: ["buildings", portfolio],
    queryFn: () => listBuildings(portfolio),
    enabled: wantsBuildings,
  });

  function choosePortfolio(name: string): void {
    setTyped(name);
    localStorage.setItem(LAST_PORTFOLIO, name.trim());
  }
  async function sendOrAsk({ files, to, settled }: Sending): Promise<void> {
    const models = files.map(({ model }) => model);
    setChecking(files.length);
    // If Sheaf does not answer, the upload says so.
    const doubt = await findDoubt(to, { models, hasChosen: typed !== undefined, settled }).catch(() => undefined);
    setChecking(0);
    if (doubt) return setAsking({ files, to, settled, ...doubt });
    uploadFiles(to.portfolio, files, to);
    if (typed !== undefined || to.portfolio !== usual) choosePortfolio(to.portfolio);
    // The next files may be of another building, and would be linked to these rooms.
    setBuilding("");
  }
  function send(picked: Picked[]): void {
    const files = picked.filter(isWorthSending);
    setNote(noteOnSkipped(picked));
    if (files.length > 0) void sendOrAsk({ files, to: { portfolio, building: building.trim() }, settled: [] });
  }
  function answer({ files, to, settled, field }: Sending & Doubt, name: string): [string, () => void] {
    return [
      `Into ${name}`,
      () => void sendOrAsk({ files, to: { ...to, [field]: name }, settled: [...settled, field] }),
    ];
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
          <strong>Drop IFC files, COBie workbooks or a folder here</strong>
          <p className="muted" role="status">
            {(checking > 0 ? `Getting ready to send ${plural(checking, "file")}…` : note) ||
              ".ifc, .ifcxml, .ifczip, .zip, .gz or .xlsx. A file of a known name becomes its next revision."}
          </p>
        </div>
        <div className="tools">
          <NameField label="Into" size={10} names={portfolios} value={typed ?? usual} onText={choosePortfolio} />
          <NameField
            label="As one building"
            size={14}
            placeholder="its name, if so"
            names={buildings.data}
            value={building}
            onText={setBuilding}
            onFocus={() => setWantsBuildings(true)}
          />
          <FileButton multiple className="primary" onFiles={(files) => send(chosenFiles(files))}>
            Choose files
          </FileButton>
          <FileButton folder onFiles={(files) => send(chosenFiles(files))}>
            Choose a folder
          </FileButton>
        </div>
      </div>
      {asking && (
        <Ask
          key={asking.field}
          title={`Do you mean ${asking.known}?`}
          choices={[answer(asking, asking.to[asking.field]), answer(asking, asking.known)]}
          onClose={() => setAsking((now) => (now === asking ? undefined : now))}
        >
          <p>{asking.why}</p>
        </Ask>
      )}
      <UploadList />
    </>
  );
}
