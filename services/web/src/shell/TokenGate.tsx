import type { Caller } from "@sheaf/core";
import { useMutation, useQuery } from "@tanstack/react-query";
import { useState, useSyncExternalStore, type ReactNode } from "react";
import { CallerContext } from "../api/caller.tsx";
import { call, json, token } from "../api/client.ts";
import { forgetAnswers } from "../api/hooks.ts";
import type { Health } from "../api/types.ts";
import { Failed, Loading } from "../parts/States.tsx";
import { clearFinished } from "../uploads/uploads.ts";
import { cleanToken } from "./clean-token.ts";

function onTokenChange(notify: () => void): () => void {
  window.addEventListener("token", notify);
  return () => window.removeEventListener("token", notify);
}

function SignIn({ whyRefused }: { whyRefused: string | undefined }): ReactNode {
  const [typed, setTyped] = useState("");
  const signIn = useMutation({
    async mutationFn() {
      const cleaned = cleanToken(typed);
      await call("/api/me", { as: cleaned });
      // What the tab has seen so far may be another team's.
      forgetAnswers();
      clearFinished();
      token.set(cleaned);
    },
  });
  const error = signIn.error ?? (signIn.isIdle && whyRefused ? new Error(whyRefused) : undefined);
  return (
    <main className="gate">
      <form className="card" onSubmit={(event) => (event.preventDefault(), signIn.mutate())}>
        <h1>Sheaf</h1>
        <p className="muted">Sign in with your token. Whoever runs this server can make you one.</p>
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
        {error && <Failed error={error} />}
        <button className="primary">Sign in</button>
      </form>
    </main>
  );
}

function SignedIn({ children }: { children: ReactNode }): ReactNode {
  const caller = useQuery({ queryKey: ["/api/me"], queryFn: () => json<Caller>("/api/me"), staleTime: Infinity });
  if (caller.data) return <CallerContext value={caller.data}>{children}</CallerContext>;
  return (
    <main className="gate">{caller.error ? <Failed error={caller.error} retry={caller.refetch} /> : <Loading />}</main>
  );
}

/** Asks for a token where the server needs one, and again whenever the server refuses the tab. */
export function TokenGate({ children }: { children: ReactNode }): ReactNode {
  const health = useQuery({
    queryKey: ["health"],
    queryFn: async () => (await (await fetch("/healthz")).json()) as Health,
  });
  const known = useSyncExternalStore(onTokenChange, token.get);
  const whyRefused = useSyncExternalStore(onTokenChange, token.whyRefused);
  if (health.isPending) return <Loading />;
  if (!known && (health.data?.needsToken || whyRefused !== undefined)) return <SignIn whyRefused={whyRefused} />;
  return <SignedIn key={known}>{children}</SignedIn>;
}
