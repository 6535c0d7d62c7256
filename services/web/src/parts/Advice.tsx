import type { WarningCode } from "@sheaf/core";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { withParameters, type Parameters } from "../api/client.ts";
import { useUrlState } from "../api/hooks.ts";

type Step = { text: string; path?: string; parameters?: Parameters };

const findings = (code?: string): Step => ({
  text: "See the findings",
  path: "/queries/findings",
  parameters: { code, run: 1 },
});
const query = (text: string, name: string, parameters?: Parameters): Step => ({
  text,
  path: `/queries/${name}`,
  parameters: { ...parameters, run: 1 },
});

/** What to do on the page about a warning or a finding. Its message has the terminal's advice. */
const ADVICE: Partial<Record<WarningCode, Step>> = {
  AREA_AMBIGUOUS: findings("AREA_AMBIGUOUS"),
  AREA_IMPLAUSIBLE: findings("AREA_IMPLAUSIBLE"),
  CANNOT_TRACE: query("See what can be traced", "traceability"),
  ELEMENTS_APART: findings("ELEMENTS_APART"),
  EXCLUDED_IN_ZONE: findings("EXCLUDED_IN_ZONE"),
  FACTS_PENDING: { text: "A worker applies them within the hour." },
  MIXED_UNITS: query("See the measures", "measures"),
  MODEL_HAS_ERRORS: findings(),
  OLDER_READER: { text: "Upload its file again, or ask an admin to refresh the models." },
  OVERCOUNTED: findings("OVERCOUNTED"),
  RECOVERY_UNFINISHED: { text: "Ask whoever runs Sheaf to finish it." },
  ROOMS_OVERLAP: findings("ROOMS_OVERLAP"),
  ROOMS_REPEATED: { text: "Open one model to count its own." },
  SAME_BUILDING: {
    text: "If one is a new version, remove it, and use Replace the file on the other. If they are parts of one building, upload them again as one building.",
  },
  SHAPE_UNREAD: findings("SHAPE_UNREAD"),
  SHEET_ROW_UNMATCHED: findings("SHEET_ROW_UNMATCHED"),
  SHEET_ZERO_SHARE: findings("SHEET_ZERO_SHARE"),
  TERMINALS_WITHOUT_BOARD: query("See those in no system", "unassigned", { memberClass: "IfcFlowTerminal" }),
  TERMINALS_WITHOUT_ROOM: {
    text: "If the rooms are in a file that is no part of this building yet, upload that into it.",
  },
  TEXT_REPAIRED: { text: "If names read wrongly, save the file as UTF-8, and upload it again." },
  UNIT_ASSUMED: findings("UNIT_ASSUMED"),
  UNKNOWN_KEY: query("See the keys", "keys"),
  UNKNOWN_MEASURE: query("See the measures", "measures"),
  UPLOAD_FAILED: { text: "See why", path: "/jobs", parameters: { status: "failed" } },
  USE_GUESSED: query("See which word decided", "rooms"),
};

/** A link keeps the portfolio and the model of the view. Among the findings, one that leads to them is left out. */
export function Advice({ code, isFinding }: { code: string; isFinding?: boolean }): ReactNode {
  const [{ portfolio, model }] = useUrlState();
  const { text, path, parameters } = ADVICE[code as WarningCode] ?? {};
  if (!path) return text;
  return !isFinding && <Link href={withParameters(path, { portfolio, model, ...parameters })}>{text}</Link>;
}
