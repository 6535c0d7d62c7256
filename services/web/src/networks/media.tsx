import type { Row } from "@sheaf/core";
import type { ReactNode } from "react";

/** What the page calls each medium. */
const MEDIUM_NAMES: Record<string, string> = {
  pipe: "Pipes",
  fuel: "Fuel",
  air: "Air",
  drain: "Drain",
  power: "Power",
  signal: "Signal",
};

export const mediumName = (medium: string | null): string => MEDIUM_NAMES[medium ?? ""] ?? "Medium not known";

export const mediumColumn = (title: string): { name: string; title: string; render: (row: Row) => string } => ({
  name: "medium",
  title,
  render: ({ medium }) => (typeof medium === "string" ? mediumName(medium) : ""),
});

/** The lines of the media differ in width as well as in colour. */
export function MediaLegend({ media }: { media: (string | null)[] }): ReactNode {
  return (
    <ul className="media-legend" aria-label="Media">
      {[...Object.keys(MEDIUM_NAMES), null]
        .filter((medium) => media.includes(medium))
        .map((medium) => (
          <li key={medium}>
            <svg width={28} height={10} aria-hidden className={`step ${medium ?? ""}`}>
              <path d="M0 5H28" />
            </svg>
            {mediumName(medium)}
          </li>
        ))}
    </ul>
  );
}
