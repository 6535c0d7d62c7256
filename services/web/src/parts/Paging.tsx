import { compareText } from "@sheaf/core";
import type { ReactNode } from "react";
import { usePortfolios, useUrlState } from "../api/hooks.ts";
import { plural } from "../format.ts";
import { Card, Choice } from "./Layout.tsx";
import { Empty } from "./States.tsx";

export const PAGE_SIZE = 50;

/** Gives the offset of the address. Anything that is no whole number counts as the start. */
export function useOffset(): number {
  const [{ offset = "" }] = useUrlState();
  return /^\d{1,9}$/.test(offset) ? Number(offset) : 0;
}

/** A card for one page of a list, whose offset is in the address. */
export function PageOfList({
  noun,
  count,
  words: [before, after] = ["Newer", "Older"],
  tools,
  children,
}: {
  noun: string;
  count: number;
  words?: [before: string, after: string];
  tools?: ReactNode;
  children: ReactNode;
}): ReactNode {
  const [, change] = useUrlState();
  const offset = useOffset();
  if (offset >= count)
    return (
      <Empty title={`The list ends after ${plural(count, noun)}`}>
        <button onClick={() => change({ offset: null })}>Go to its start</button>
      </Empty>
    );
  const end = Math.min(count, offset + PAGE_SIZE);
  const buttons = (
    <>
      {offset > 0 && <button onClick={() => change({ offset: Math.max(0, offset - PAGE_SIZE) })}>{before}</button>}
      {end < count && <button onClick={() => change({ offset: end })}>{after}</button>}
      {tools}
    </>
  );
  return (
    <Card title={(end - offset < count ? `${offset + 1} to ${end} of ` : "") + plural(count, noun)} tools={buttons}>
      {children}
    </Card>
  );
}

/** Chooses the portfolio of a list. `more` names portfolios that have no model yet. */
export function PortfolioChoice({ more = [] }: { more?: string[] }): ReactNode {
  const [{ portfolio }, change] = useUrlState();
  const known = usePortfolios().data?.rows.map((row) => row.portfolio) ?? [];
  const names = [...new Set([...known, ...more, ...(portfolio ? [portfolio] : [])])].sort(compareText);
  return (
    <Choice
      label="Portfolio"
      value={portfolio ?? ""}
      options={[["", "All"], ...names.map((name): [string, string] => [name, name])]}
      onChange={(value) => change({ portfolio: value, model: null, offset: null })}
    />
  );
}
