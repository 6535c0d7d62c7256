import { nameToSegment, ROLES, type Role } from "@sheaf/core";
import { useMutation } from "@tanstack/react-query";
import type { FormEvent, ReactNode } from "react";
import { useCaller, useMay } from "../api/caller.tsx";
import { call, json, token } from "../api/client.ts";
import { forgetAnswers, refreshAll, usePortfolios, useRows } from "../api/hooks.ts";
import type { MadeToken, TokenRow } from "../api/types.ts";
import { formatTime } from "../format.ts";
import { DataTable, type TableColumn } from "../parts/DataTable.tsx";
import { Card, Page } from "../parts/Layout.tsx";
import { Action, Await, CopyButton, Empty, Failed, Warnings } from "../parts/States.tsx";

const ROLE_WORDS: Record<Role, string> = {
  read: "read: asks and downloads",
  write: "write: also changes models",
  admin: "admin: also has tokens",
};

function requestOf(form: FormData): object {
  return {
    name: form.get("name"),
    role: form.get("role"),
    portfolios: form
      .getAll("portfolio")
      .map((name) => (name as string).trim())
      .filter(Boolean),
    expires: form.get("expires") || undefined,
  };
}

function NewToken(): ReactNode {
  const { portfolios: own } = useCaller();
  const known = usePortfolios().data?.rows.map((row) => row.portfolio) ?? [];
  const {
    mutate,
    data: made,
    error,
    isPending,
  } = useMutation({
    async mutationFn(form: HTMLFormElement) {
      const result = await json<MadeToken>("/api/tokens", "POST", requestOf(new FormData(form)));
      form.reset();
      await refreshAll();
      return result;
    },
  });
  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (!isPending) mutate(event.currentTarget);
  }
  return (
    <Card title="Make a token">
      <form className="parameters" onSubmit={submit}>
        <label className="field stacked">
          Name <input name="name" required autoComplete="off" />
          <small className="muted">The activity shows this name.</small>
        </label>
        <label className="field stacked">
          Role
          <select name="role">
            {ROLES.map((role) => (
              <option key={role} value={role}>
                {ROLE_WORDS[role]}
              </option>
            ))}
          </select>
        </label>
        <fieldset className="checks">
          <legend>Portfolios; with none, it has all{own && " of yours"}</legend>
          {(own ?? known).map((name) => (
            <label key={name}>
              <input type="checkbox" name="portfolio" value={name} /> {name}
            </label>
          ))}
          {!own && (
            <input name="portfolio" aria-label="A new portfolio" placeholder="A new portfolio" autoComplete="off" />
          )}
        </fieldset>
        <label className="field stacked">
          Last day <input name="expires" type="date" />
          <small className="muted">Without one, it lasts until it is revoked.</small>
        </label>
        <div className="tools">
          <button className="primary" aria-disabled={isPending}>
            Make the token
          </button>
        </div>
      </form>
      {error && <Failed error={error} />}
      {made && (
        <>
          <p className="notice" role="status">
            <span>
              This is the token {made.name}. It is not shown again.{"\n"}
              <code>{made.token}</code>
            </span>
            <CopyButton text={made.token} />
          </p>
          <Warnings warnings={made.warnings} />
        </>
      )}
    </Card>
  );
}

function Tokens(): ReactNode {
  const { actor } = useCaller();
  async function revoke(name: string): Promise<void> {
    const effect =
      name === actor ? "You are signed in with it, and will be signed out." : "Whoever uses it is signed out.";
    if (!confirm(`Revoke ${name}? ${effect}`)) return;
    await call(`/api/tokens/${nameToSegment(name)}`, { method: "DELETE" });
    await refreshAll();
  }
  const columns: TableColumn<TokenRow>[] = [
    { name: "name" },
    { name: "role" },
    { name: "portfolios", render: ({ portfolios }) => portfolios.join("; ") || "all" },
    {
      name: "expiresAt",
      title: "Expires",
      render: ({ expiresAt, status }) =>
        (expiresAt ? formatTime(expiresAt) : "never") + (status === "expired" ? " (expired)" : ""),
    },
    {
      name: "createdAt",
      title: "Made",
      render: ({ createdAt, createdBy }) => `${formatTime(createdAt)}, by ${createdBy}`,
    },
    {
      name: "status",
      title: "Action",
      isUnsorted: true,
      render: ({ name }) => (
        <Action key={name} run={() => revoke(name)}>
          Revoke
        </Action>
      ),
    },
  ];
  return (
    <Await all={[useRows<TokenRow>("/api/tokens")]}>
      {({ rows }) =>
        rows.length > 0 && (
          <Card title="Tokens in use">
            <DataTable label="Tokens" columns={columns} rows={rows} />
          </Card>
        )
      }
    </Await>
  );
}

/** The first token closes the server for good. So that nobody is locked out by it, it is an admin's, and signs this tab in. */
function FirstToken(): ReactNode {
  const { mutate, error } = useMutation({
    mutationFn: (name: string) => json<MadeToken>("/api/tokens", "POST", { name, role: "admin" }),
    onSuccess(result) {
      prompt("This is your token. Copy it now: it is not shown again.", result.token);
      forgetAnswers();
      token.set(result.token);
    },
  });
  return (
    <Card title="This server needs no token">
      <p>
        Whoever reaches it may do everything. Once you make the first token, an admin's, everyone needs one from then
        on.
      </p>
      <form className="tools" action={(form) => mutate(form.get("name") as string)}>
        <label className="field">
          Your name <input name="name" required autoComplete="off" />
        </label>
        <button className="primary">Make the first token</button>
      </form>
      {error && <Failed error={error} />}
    </Card>
  );
}

export function TokensView(): ReactNode {
  const isAdmin = useMay("admin");
  return (
    <Page title="Tokens">
      {!isAdmin ? (
        <Empty title="Only an admin sees the tokens" />
      ) : token.get() === null ? (
        <FirstToken />
      ) : (
        <>
          <NewToken />
          <Tokens />
        </>
      )}
    </Page>
  );
}
