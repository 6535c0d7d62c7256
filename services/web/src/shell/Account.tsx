import { listSome } from "@sheaf/core";
import type { ReactNode } from "react";
import { useCaller } from "../api/caller.tsx";
import { token } from "../api/client.ts";

/** Loading the page anew drops all that this tab has seen. */
function signOut(): void {
  sessionStorage.clear();
  location.assign("/");
}

export function Account(): ReactNode {
  const { actor, role, portfolios } = useCaller();
  if (token.get() === null) return null;
  return (
    <div className="account">
      <p>
        Signed in as <strong>{actor}</strong>
        <small className="muted">
          {role}, {portfolios ? listSome(portfolios, 3) : "all portfolios"}
        </small>
      </p>
      <button onClick={signOut}>Sign out</button>
    </div>
  );
}
