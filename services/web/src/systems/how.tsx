import type { Row } from "@sheaf/core";
import type { TableColumn } from "../parts/DataTable.tsx";

const HOW: Record<string, string> = {
  stated: "stated in the file",
  sheet: "by the share sheet",
  property: "from a property",
  part: "as part of a member",
  connected: "connected to a member",
};

export const howText = (how: string | null): string => HOW[how ?? ""] ?? "not known";

/** A column that says in words where a row comes from. */
export const howColumn = (name = "how"): TableColumn<Row> => ({
  name,
  title: "How it is known",
  render: (row) => (row[name] === null ? "" : howText(row[name] as string)),
});

const PLACES: Record<string, string> = {
  stated: "stated",
  inside: "lies in it",
  near: "lies near it",
  between: "between two rooms",
};

/** Says how an element's room is known. */
export const placeText = (how: unknown): string => PLACES[how as string] ?? "";

export const placeColumn = (name: string): TableColumn<Row> => ({
  name,
  title: "Place",
  render: (row) => placeText(row[name]),
});

/** A column of an element's systems. Those that the file does not state say where they come from. */
export const SYSTEMS_COLUMN: TableColumn<Row> = {
  name: "systems",
  type: "list",
  render({ systems, systemsHow }) {
    const hows = systemsHow as string[];
    return (systems as string[])
      .map((name, index) => (hows[index] === "stated" ? name : `${name} (${hows[index]})`))
      .join("; ");
  },
};
