import type { ModelKey } from "@sheaf/core";
import { useState, type ReactNode } from "react";
import type { Revision } from "../api/types.ts";
import { Ask } from "../parts/Ask.tsx";
import { FileButton } from "../parts/Layout.tsx";
import { uploadFiles } from "./uploads.ts";

/** Makes a file the model's next revision. It asks first where that has another name than the last. */
export function ReplaceButton({ at, current }: { at: ModelKey; current: Revision }): ReactNode {
  const [unlike, setUnlike] = useState<File>();
  const replace = (file: File): void => uploadFiles(at.portfolio, [{ model: at.model, file }], { isReplacing: true });
  return (
    <>
      <FileButton onFiles={([file]) => (file && file.name === current.fileName ? replace(file) : setUnlike(file))}>
        Replace the file
      </FileButton>
      {unlike && (
        <Ask
          title={`Replace ${current.fileName} by ${unlike.name}?`}
          choices={[["Replace", () => replace(unlike)]]}
          onClose={() => setUnlike(undefined)}
        >
          <p>
            It becomes the next revision of {at.model}, which keeps its name, share sheet and leases. Under Revisions,
            you can go back.
          </p>
        </Ask>
      )}
    </>
  );
}
