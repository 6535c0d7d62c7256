import type { ModelKey, Row } from "@sheaf/core";
import { useState, type ComponentProps, type ReactNode } from "react";
import { useMay } from "../api/caller.tsx";
import { nameOf } from "../format.ts";
import { DataTable, type TableColumn } from "../parts/DataTable.tsx";
import type { Element } from "./assign.ts";
import { AssignForm } from "./AssignForm.tsx";

export type ElementRow = Row & ModelKey & { member: string | null; memberStepId: number; memberModel?: string | null };

const elementOf = ({ portfolio, model, memberModel, memberStepId }: ElementRow): Element => ({
  portfolio,
  model: memberModel ?? model,
  stepId: memberStepId,
});
const keyOf = (row: ElementRow): string => JSON.stringify(elementOf(row));

export interface Chosen {
  /** Only the chosen rows that are still listed count. */
  elements: Element[];
  checkbox: (row: ElementRow) => ReactNode;
  chooseAll: ReactNode;
  clear: () => void;
}

/** Lets the user choose some of a list's elements. */
export function useChosen(rows: ElementRow[]): Chosen {
  const [keys, setKeys] = useState(new Set<string>());
  const chosen = rows.filter((row) => keys.has(keyOf(row)));
  const isAll = rows.length > 0 && chosen.length === rows.length;
  function toggle(key: string): void {
    const next = new Set(keys);
    if (!next.delete(key)) next.add(key);
    setKeys(next);
  }
  return {
    elements: chosen.map(elementOf),
    checkbox: (row) => (
      <input
        type="checkbox"
        aria-label={`Choose ${nameOf(row.member, row.memberStepId)}`}
        checked={keys.has(keyOf(row))}
        onChange={() => toggle(keyOf(row))}
      />
    ),
    chooseAll: (
      <label className="field">
        <input type="checkbox" checked={isAll} onChange={() => setKeys(new Set(isAll ? [] : rows.map(keyOf)))} /> Choose
        all
        <span className="muted">
          ({chosen.length} of {rows.length} chosen)
        </span>
      </label>
    ),
    clear: () => setKeys(new Set()),
  };
}

type Props<Item> = Omit<ComponentProps<typeof AssignForm>, "elements" | "onDone"> & {
  label: string;
  columns: TableColumn<Item>[];
  rows: Item[];
};

/** A table of elements, of which some can be chosen and put into a system or taken out. */
export function ElementList<Item extends ElementRow>({ label, columns, rows, ...form }: Props<Item>): ReactNode {
  const { elements, checkbox, chooseAll, clear } = useChosen(rows);
  if (!useMay("write")) return rows.length > 0 && <DataTable label={label} columns={columns} rows={rows} />;
  return (
    <>
      {rows.length > 0 && (
        <>
          <DataTable
            label={label}
            columns={[{ name: "chosen", title: "Choose", render: checkbox }, ...columns]}
            rows={rows}
          />
          <p className="tools">{chooseAll}</p>
        </>
      )}
      <AssignForm {...form} at={elements[0] ?? form.at} elements={elements} onDone={clear} />
    </>
  );
}
