import type { ModelKey } from "@sheaf/core";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { Link, Route, Switch, useLocation } from "wouter";
import { useMay } from "../api/caller.tsx";
import { withParameters } from "../api/client.ts";
import { useUrlState, viewPath } from "../api/hooks.ts";
import type { Revision } from "../api/types.ts";
import { ApiDocsView } from "../docs/ApiDocsView.tsx";
import { GroupsView } from "../groups/GroupsView.tsx";
import { ChargeView } from "../leases/ChargeView.tsx";
import { LeasesView } from "../leases/LeasesView.tsx";
import { LettingView } from "../letting/LettingView.tsx";
import { ObjectPage } from "../objects/ObjectPage.tsx";
import { Page } from "../parts/Layout.tsx";
import { Empty } from "../parts/States.tsx";
import { PlansView } from "../plans/PlansView.tsx";
import { PortfolioView } from "../portfolio/PortfolioView.tsx";
import { ActivityView, ModelActivity } from "../teams/ActivityView.tsx";
import { TokensView } from "../teams/TokensView.tsx";
import { FindingsView } from "../views/FindingsView.tsx";
import { JobsView } from "../views/JobsView.tsx";
import { LoadsView } from "../views/LoadsView.tsx";
import { QueriesView } from "../views/QueriesView.tsx";
import { RevisionsView } from "../views/RevisionsView.tsx";
import { SearchView } from "../views/SearchView.tsx";
import { SharesView } from "../views/SharesView.tsx";
import { Account } from "./Account.tsx";
import { ModelPage } from "./ModelPage.tsx";
import { TokenGate } from "./TokenGate.tsx";

const MODEL_VIEWS: [
  path: string,
  title: string,
  View: (props: { at: ModelKey; revisions: Revision[] }) => ReactNode,
][] = [
  ["plans", "Floor plans", PlansView],
  ["letting", "Letting", LettingView],
  ["shares", "Rental shares", SharesView],
  ["leases", "Leases", LeasesView],
  ["charge", "Service charge", ChargeView],
  ["groups", "Groups", GroupsView],
  ["loads", "Load combinations", LoadsView],
  ["findings", "Findings", FindingsView],
  ["revisions", "Revisions", RevisionsView],
  ["activity", "Activity", ModelActivity],
];

function ThemeSwitch(): ReactNode {
  const [theme, setTheme] = useState(localStorage.getItem("theme"));
  useEffect(() => {
    if (!theme) return;
    document.documentElement.style.colorScheme = theme;
    localStorage.setItem("theme", theme);
  }, [theme]);
  const isDark = theme ? theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  return <button onClick={() => setTheme(isDark ? "light" : "dark")}>{isDark ? "Light" : "Dark"} theme</button>;
}

function Navigation({ at }: { at: ModelKey | undefined }): ReactNode {
  const [location] = useLocation();
  const [{ portfolio }] = useUrlState();
  const isAdmin = useMay("admin");
  const mayWrite = useMay("write");
  const item = (href: string, title: string): ReactNode => {
    const [path = ""] = href.split("?");
    return (
      <Link
        key={path}
        href={href}
        aria-current={location === path || location.startsWith(`${path}/`) ? "page" : undefined}
      >
        {title}
      </Link>
    );
  };
  return (
    <nav aria-label="Views">
      <span className="brand">
        <img src="/icon.svg" alt="" width={26} height={26} /> Sheaf
      </span>
      <div className="links">
        {[
          item("/", "Portfolio"),
          item("/search", "Search"),
          item("/queries", "Queries"),
          item("/jobs", "Jobs"),
          item(withParameters("/activity", { portfolio }), "Activity"),
          isAdmin && item("/tokens", "Tokens"),
          item("/docs", "API"),
        ]}
      </div>
      {at && (
        <div className="links of-model">
          <span title={at.model}>{at.model}</span>
          {MODEL_VIEWS.filter(([path]) => mayWrite || path !== "letting").map(([path, title]) =>
            item(viewPath(path, at), title),
          )}
        </div>
      )}
      <div className="own">
        <Account />
        <ThemeSwitch />
      </div>
    </nav>
  );
}

export function App(): ReactNode {
  const [{ portfolio, model }] = useUrlState();
  const [location] = useLocation();
  const at = portfolio && model ? { portfolio, model } : undefined;
  const main = useRef<HTMLElement>(null);
  const first = useRef(location);
  useEffect(() => {
    // As after a page load, the keyboard and a screen reader start from the new view.
    if (location !== first.current && !main.current?.contains(document.activeElement)) main.current?.focus();
    first.current = location;
  }, [location]);

  return (
    <TokenGate>
      <a className="skip" href="#main">
        Skip to the content
      </a>
      <Navigation at={at} />
      <main id="main" ref={main} tabIndex={-1}>
        <Switch>
          <Route path="/" component={PortfolioView} />
          <Route path={/^(\/api)?\/docs$/} component={ApiDocsView} />
          <Route path="/jobs" component={JobsView} />
          <Route path="/activity" component={ActivityView} />
          <Route path="/tokens" component={TokensView} />
          <Route path="/search" component={SearchView} />
          <Route path="/queries/:name?">{({ name }) => <QueriesView name={name} />}</Route>
          {at &&
            MODEL_VIEWS.map(([path, title, View]) => (
              <Route key={path} path={`/model/${path}`}>
                <ModelPage key={JSON.stringify([at, path])} at={at} title={title} showsFindings={path === "findings"}>
                  {(revisions) => <View at={at} revisions={revisions} />}
                </ModelPage>
              </Route>
            ))}
          {at && (
            <Route path="/model/object">
              <ObjectPage key={JSON.stringify(at)} at={at} />
            </Route>
          )}
          <Route>
            <Page title="No such page">
              <Empty title="There is nothing at this address.">
                <Link href="/">Go to the portfolio</Link>
              </Empty>
            </Page>
          </Route>
        </Switch>
      </main>
    </TokenGate>
  );
}
