import type { ReactNode } from "react";

export interface Bar {
  label: string;
  value: string;
  /** If this is given, the bar's name is a button that calls it. */
  onChoose?: () => void;
  parts: { size: number; colour: string; title: string; isLight?: boolean }[];
}

export function Legend({ entries }: { entries: { label: string; colour: string }[] }): ReactNode {
  return (
    <ul className="legend across">
      {entries.map(({ label, colour }) => (
        <li key={label}>
          <span className="swatch" style={{ background: colour }} /> {label}
        </li>
      ))}
    </ul>
  );
}

/** Stacked bars on one scale. Each value is written out, so nothing rests on colour alone. */
export function Bars({ label, bars }: { label: string; bars: Bar[] }): ReactNode {
  const longest = Math.max(...bars.map(({ parts }) => parts.reduce((sum, { size }) => sum + Math.max(0, size), 0)));
  return (
    <ul className="bars" aria-label={label}>
      {bars.map(({ label: name, value, parts, onChoose }, index) => (
        <li key={index}>
          {onChoose ? (
            <button className="name link" onClick={onChoose}>
              {name}
            </button>
          ) : (
            <span className="name">{name}</span>
          )}
          <span className="track" role="img" aria-label={parts.map(({ title }) => title).join("; ") || "no area"}>
            {parts
              .filter(({ size }) => size > 0)
              .map(({ size, colour, title, isLight }, part) => (
                <span
                  key={part}
                  title={title}
                  style={{ width: `${(100 * size) / longest}%`, background: colour, opacity: isLight ? 0.5 : 1 }}
                />
              ))}
          </span>
          <span className="numeric">{value}</span>
        </li>
      ))}
    </ul>
  );
}
