import type { ModelKey } from "@sheaf/core";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { IfMayWrite } from "../api/caller.tsx";
import { useAnswer, useUrlState, viewPath } from "../api/hooks.ts";
import { Choice } from "../parts/Layout.tsx";
import { Await, Empty } from "../parts/States.tsx";
import { wholesOf } from "../plans/schemes.ts";

/** Gives its children the whole whose units they are about, and the field that chooses it, where there are several. */
export function WholePage({
  at,
  children,
}: {
  at: ModelKey;
  children: (within: string, choice: ReactNode) => ReactNode;
}): ReactNode {
  const [{ scheme }, change] = useUrlState();
  return (
    <Await all={[useAnswer("tree", at)]}>
      {({ rows }) => {
        const wholes = wholesOf(rows);
        const whole = wholes.find(({ key }) => key === scheme) ?? wholes[0];
        if (!whole)
          return (
            <Empty title="This model has no units yet">
              A unit, such as a shop, is a zone within a whole.{" "}
              <IfMayWrite>
                Give the rooms to their units under <Link href={viewPath("letting", at)}>Letting</Link>.
              </IfMayWrite>
            </Empty>
          );
        const options = wholes.map(({ key, title }): [string, string] => [key, title]);
        const choice = (
          <Choice label="Units in" value={whole.key} options={options} onChange={(key) => change({ scheme: key })} />
        );
        return children(whole.within, wholes.length > 1 && choice);
      }}
    </Await>
  );
}
