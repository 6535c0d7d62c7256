import { useMutation, useQuery } from "@tanstack/react-query";
import { useState, useSyncExternalStore, type ReactNode } from "react";
import { call, token } from "../api/client.ts";
import { refreshAll } from "../api/hooks.ts";
import type { Health } from "../api/types.ts";
import { Failed, Loading } from "../parts/States.tsx";

function onTokenChange(notify: () => void): () => void {
  window.addEventListener("token", notify);
  return () => window.removeEventListener("token", notify);
}

/** Asks for the token where the server has one, and again whenever the server refuses it. */
export function TokenGate({ children }: { children: ReactNode }): ReactNode {
  const health = useQuery({
    queryKey: ["health"],
    queryFn: async () => (await (await fetch("/healthz")).json()) as Health,
  });
  const known = useSyncExternalStore(onTokenChange, token.get);
  const [typed, setTyped] = useState("");
  const signIn = useMutation({
    mutationFn: () => call("/api/models?limit=1", { as: typed.trim() }),
    onSuccess() {
      token.set(typed.trim());
      void refreshAll();
    },
  });

  if (health.isPending) return <Loading />;
  if (known || !health.data?.needsToken) return children;
  return (
    <main className="gate">
      <form className="card" onSubmit={(event) => (event.preventDefault(), signIn.mutate())}>
        <h1>Sheaf</h1>
        <p className="muted">This server needs its token. Whoever runs it has set that as SHEAF_TOKEN.</p>
        <label className="field stacked">
          Token
          <input
            type="password"
            autoComplete="current-password"
            required
            autoFocus
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
        </label>
        {signIn.error && <Failed error={signIn.error} />}
        <button className="primary">Continue</button>
      </form>
    </main>
  );
}
