import { useId, type ReactNode } from "react";
import { FileButton } from "../parts/Layout.tsx";

/** A sheet that is typed or pasted, or a chosen file with its bytes. */
export type Sheet = string | { name: string; base64: string };

function readFile(file: File): Promise<Sheet> {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onloadend = () =>
      resolve({ name: file.name, base64: (reader.result as string | null)?.replace(/^.*?,/, "") ?? "" });
    reader.readAsDataURL(file);
  });
}

export function SheetField({
  title,
  header,
  hint,
  sheet,
  onChange,
}: {
  title: string;
  header: string;
  hint: string;
  sheet: Sheet;
  onChange: (sheet: Sheet) => void;
}): ReactNode {
  const id = useId();
  return (
    <div className="field stacked">
      {typeof sheet === "string" ? (
        <>
          <label htmlFor={id}>{title}</label>
          <textarea
            id={id}
            rows={7}
            spellCheck={false}
            value={sheet}
            onChange={({ target }) => onChange(target.value)}
          />
          <small className="muted">{hint}</small>
        </>
      ) : (
        <p>
          {title}: {sheet.name}
        </p>
      )}
      <div className="tools">
        <FileButton onFiles={([file]) => file && void readFile(file).then(onChange)}>
          Choose a file of {title.toLowerCase()}
        </FileButton>
        {typeof sheet !== "string" && (
          <button type="button" onClick={() => onChange(header)}>
            Type the {title.toLowerCase()} instead
          </button>
        )}
      </div>
    </div>
  );
}
