import type { ReactNode } from "react";
import { useAnswer, useUrlState } from "../api/hooks.ts";
import type { Answer } from "../api/types.ts";
import { Choice, Page } from "../parts/Layout.tsx";
import { Action, Await, Empty, Warnings } from "../parts/States.tsx";
import { AreaByKey } from "./AreaByKey.tsx";
import { Changes } from "./Changes.tsx";
import { DropZone } from "./DropZone.tsx";
import { DumpLinks } from "./DumpLinks.tsx";
import { Efficiency } from "./Efficiency.tsx";
import { FactSheets } from "./FactSheets.tsx";
import { Filter, type Scope } from "./Filter.tsx";
import { Models } from "./Models.tsx";
import { Readiness } from "./Readiness.tsx";
import { TenantChart } from "./TenantChart.tsx";
import { Totals } from "./Totals.tsx";
import { UnknownUses } from "./UnknownUses.tsx";
import { importExamples } from "./uploads.ts";

const MAX_OPEN_WARNINGS = 2;

/** Many warnings would push the figures off the screen, so they are folded under one line. */
function Doubts({ warnings }: Pick<Answer<unknown>, "warnings">): ReactNode {
  if (warnings.length <= MAX_OPEN_WARNINGS) return <Warnings warnings={warnings} />;
  return (
    <details className="notice warning">
      <summary>{warnings.length} warnings concern these figures. Readiness, below, ranks the models.</summary>
      <Warnings warnings={warnings} />
    </details>
  );
}

function Dashboard({ scope }: { scope: Scope }): ReactNode {
  // Every model's rooms meet in the one value of this key, so the answer knows of any two that are the same building.
  const sums = useAnswer("portfolio-breakdown", { ...scope, by: "ifcClass" }).data?.warnings ?? [];
  return (
    <Await all={[useAnswer("portfolio", scope), useAnswer("buildings", scope)]}>
      {(models, buildings) => (
        <>
          <Doubts warnings={models.warnings.filter(({ code }) => code !== "NO_MODEL" && code !== "MODEL_HAS_ERRORS")} />
          <Warnings warnings={sums.filter(({ code }) => code === "SAME_BUILDING")} />
          {models.rows.length === 0 ? (
            <Empty title="Nothing fits the filter">Check its keys and values. A star fits any text.</Empty>
          ) : (
            <>
              <Totals models={models.rows} buildings={buildings.rows} isFiltered={Boolean(scope.where)} />
              <AreaByKey scope={scope} />
              <Efficiency scope={scope} buildings={buildings.rows} />
              <Readiness scope={scope} />
              <Changes scope={scope} />
              <UnknownUses scope={scope} />
              <TenantChart scope={scope} models={models.rows} />
              <Models scope={scope} rows={models.rows} />
            </>
          )}
        </>
      )}
    </Await>
  );
}

export function PortfolioView(): ReactNode {
  const [{ portfolio, where }, change] = useUrlState();
  const models = useAnswer("portfolio", {});
  const names = [...new Set(models.data?.rows.map((row) => row.portfolio))];
  const hasModels = portfolio ? names.includes(portfolio) : names.length > 0;
  const only = portfolio ?? (names.length === 1 ? names[0] : undefined);
  const tools = (
    <>
      {(names.length > 1 || portfolio) && (
        <Choice
          label="Portfolio"
          value={portfolio ?? ""}
          options={[["", "All"], ...names.map((name): [string, string] => [name, name])]}
          onChange={(value) => change({ portfolio: value, within: null, value: null, building: null })}
        />
      )}
      {hasModels && <Filter key={where} where={where} />}
    </>
  );
  return (
    <Page title="Portfolio" tools={tools}>
      <DropZone key={portfolio} portfolio={portfolio} />
      <Await all={[models]}>
        {() =>
          hasModels ? (
            <>
              <Dashboard scope={{ portfolio, where }} />
              {only ? (
                <FactSheets key={only} portfolio={only} />
              ) : (
                <p className="muted">Choose a portfolio to see its fact sheets.</p>
              )}
              <DumpLinks portfolio={portfolio} />
            </>
          ) : (
            <Empty title="No models yet">
              Drop in a building of your own, or look around in four invented ones.
              <Action className="primary" run={() => importExamples().then(() => change({ portfolio: "examples" }))}>
                Import the examples
              </Action>
            </Empty>
          )
        }
      </Await>
    </Page>
  );
}
