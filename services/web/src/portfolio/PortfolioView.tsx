import { hasPortfolio } from "@sheaf/core";
import type { ReactNode } from "react";
import { IfMayWrite, useCaller, useMay } from "../api/caller.tsx";
import { useJson, usePortfolios, useUrlState } from "../api/hooks.ts";
import type { DashboardTotals } from "../api/types.ts";
import { Choice, Page } from "../parts/Layout.tsx";
import { Action, Await, Empty, Warnings } from "../parts/States.tsx";
import { DropZone } from "../uploads/DropZone.tsx";
import { importExamples } from "../uploads/uploads.ts";
import { AreaByKey } from "./AreaByKey.tsx";
import { Changes } from "./Changes.tsx";
import { DumpLinks } from "./DumpLinks.tsx";
import { Efficiency } from "./Efficiency.tsx";
import { FactSheets } from "./FactSheets.tsx";
import { Filter, type Scope } from "./Filter.tsx";
import { Models } from "./Models.tsx";
import { Readiness } from "./Readiness.tsx";
import { TenantChart } from "./TenantChart.tsx";
import { Totals } from "./Totals.tsx";
import { UnknownUses } from "./UnknownUses.tsx";
import { Vacancy } from "./Vacancy.tsx";

function Dashboard({ scope }: { scope: Scope }): ReactNode {
  const totals = useJson<DashboardTotals>("/api/dashboard/totals", scope);
  return (
    <Await all={[totals]}>
      {(found) =>
        found.models === 0 ? (
          <>
            <Warnings warnings={found.warnings} except={["NO_MODEL", "NO_MATCH"]} />
            <Empty title="Nothing fits the filter">Check its keys and values. A star fits any text.</Empty>
          </>
        ) : (
          <>
            <Totals totals={found} isFiltered={Boolean(scope.where)} />
            <AreaByKey scope={scope} models={found.models} />
            {found.area !== null && <Efficiency scope={scope} />}
            <Vacancy scope={scope} />
            <Readiness scope={scope} />
            <Changes scope={scope} />
            {found.area !== null && <UnknownUses scope={scope} />}
            <TenantChart scope={scope} />
            <Models scope={scope} failedUploads={found.failedUploads} />
          </>
        )
      }
    </Await>
  );
}

function NoModels(): ReactNode {
  const [, change] = useUrlState();
  const mayHaveExamples = hasPortfolio(useCaller(), "examples");
  if (!useMay("write")) return <Empty title="No models yet">Someone with the role write can upload them.</Empty>;
  return (
    <Empty title="No models yet">
      Drop in a building of your own{mayHaveExamples && ", or look around in four invented ones"}.
      {mayHaveExamples && (
        <Action className="primary" run={() => importExamples().then(() => change({ portfolio: "examples" }))}>
          Import the examples
        </Action>
      )}
    </Empty>
  );
}

export function PortfolioView(): ReactNode {
  const [{ portfolio, where }, change] = useUrlState();
  const portfolios = usePortfolios();
  const names = portfolios.data?.rows.map((row) => row.portfolio) ?? [];
  const hasModels = portfolio ? names.includes(portfolio) : names.length > 0;
  const only = portfolio ?? (names.length === 1 ? names[0] : undefined);
  const tools = (
    <>
      {(names.length > 1 || portfolio) && (
        <Choice
          label="Portfolio"
          value={portfolio ?? ""}
          options={[
            ["", "All"],
            ...[...new Set(names.concat(portfolio ?? []))].map((name): [string, string] => [name, name]),
          ]}
          onChange={(value) => change({ portfolio: value, within: null, value: null, building: null })}
        />
      )}
      {hasModels && <Filter key={where} where={where} />}
    </>
  );
  return (
    <Page title="Portfolio" tools={tools}>
      <IfMayWrite>
        <DropZone key={portfolio} portfolio={portfolio} />
      </IfMayWrite>
      <Await all={[portfolios]}>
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
            <NoModels />
          )
        }
      </Await>
    </Page>
  );
}
