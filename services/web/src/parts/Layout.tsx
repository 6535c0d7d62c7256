import { useEffect, useId, type ReactNode } from "react";

export function Page({
  title,
  tabTitle = title,
  above,
  tools,
  children,
}: {
  title: string;
  tabTitle?: string;
  above?: string;
  tools?: ReactNode;
  children: ReactNode;
}): ReactNode {
  useEffect(() => {
    document.title = [tabTitle, above, "Sheaf"].filter(Boolean).join(" · ");
  }, [tabTitle, above]);
  return (
    <>
      <header className="page-head">
        <div>
          {above && <p className="muted">{above}</p>}
          <h1>{title}</h1>
        </div>
        <div className="tools">{tools}</div>
      </header>
      {children}
    </>
  );
}

export function Card({
  title,
  tools,
  className = "",
  children,
}: {
  title: string;
  tools?: ReactNode;
  className?: string;
  children: ReactNode;
}): ReactNode {
  const id = useId();
  return (
    <section className={`card ${className}`} aria-labelledby={id}>
      <div className="card-head">
        <h2 id={id}>{title}</h2>
        <div className="tools">{tools}</div>
      </div>
      {children}
    </section>
  );
}

export function Choice({
  label,
  value,
  options,
  onChange,
}: {
  label: string;
  value: string;
  options: [value: string, text: string][];
  onChange: (value: string) => void;
}): ReactNode {
  const id = useId();
  return (
    <span className="field">
      <label htmlFor={id}>{label}</label>
      <select id={id} value={value} onChange={({ target }) => onChange(target.value)}>
        {options.map(([key, text]) => (
          <option key={key} value={key}>
            {text}
          </option>
        ))}
      </select>
    </span>
  );
}

export function Figures({ figures }: { figures: [label: string, value: string][] }): ReactNode {
  return (
    <dl className="figures">
      {figures.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

export function FileButton({
  folder,
  multiple,
  className = "",
  onFiles,
  children,
}: {
  folder?: boolean;
  multiple?: boolean;
  className?: string;
  onFiles: (files: File[]) => void;
  children: ReactNode;
}): ReactNode {
  return (
    <label className={`button ${className}`}>
      {children}
      <input
        type="file"
        className="hidden"
        multiple={multiple}
        {...(folder ? { webkitdirectory: "" } : {})}
        onChange={({ target }) => {
          onFiles([...(target.files ?? [])]);
          // Clearing the input lets the same file be chosen again once it is fixed.
          target.value = "";
        }}
      />
    </label>
  );
}
