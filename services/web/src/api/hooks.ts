import type { ModelKey, Row } from "@sheaf/core";
import { QueryClient, useQuery, type UseQueryResult } from "@tanstack/react-query";
import { useEffect, useRef, useState } from "react";
import { useSearchParams } from "wouter";
import { call, json, modelPath, withParameters, type Parameters } from "./client.ts";
import type { Answer, PortfolioRow, Query, Rows, Storey } from "./types.ts";

// Loopback works while the browser takes itself to be offline.
export const queryClient = new QueryClient({
  defaultOptions: {
    queries: { retry: false, staleTime: 10_000, networkMode: "always" },
    mutations: { networkMode: "always" },
  },
});

/** Fetches every answer again. Call it when a model has changed. */
export const refreshAll = (): Promise<void> => queryClient.invalidateQueries();

/** Drops every answer, without asking again. Call it when a model's name has gone. */
export const forgetAnswers = (): void =>
  queryClient.removeQueries({ predicate: ({ queryKey: [key] }) => String(key).startsWith("/api") });

/** Gives a query's function. A request that no view waits for any more is broken off, which also ends it in the server. */
export const fetching =
  <Body>(url: string) =>
  async ({ signal }: { signal: AbortSignal }): Promise<Body> =>
    (await (await call(url, { signal })).json()) as Body;

export function useRows<Item = Row>(
  path: string,
  parameters: Parameters = {},
  enabled = true,
  refetchInterval?: number,
): UseQueryResult<Answer<Item>> {
  const url = withParameters(path, { ...parameters, format: "answer" });
  return useQuery({ queryKey: [url], enabled, refetchInterval, queryFn: fetching<Answer<Item>>(url) });
}

export function useAnswer<Name extends keyof Rows>(
  name: Name,
  parameters: Parameters,
  enabled = true,
): UseQueryResult<Answer<Rows[Name]>> {
  return useRows(`/api/queries/${name}`, parameters, enabled);
}

export const usePortfolios = (): UseQueryResult<Answer<PortfolioRow>> => useRows("/api/portfolios");

export function useCatalogue(): UseQueryResult<Query[]> {
  return useQuery({ queryKey: ["catalogue"], queryFn: () => json<Query[]>("/api/queries"), staleTime: Infinity });
}

export function useJson<Body>(path: string, parameters: Parameters): UseQueryResult<Body> {
  const url = withParameters(path, parameters);
  return useQuery({ queryKey: [url], queryFn: fetching<Body>(url) });
}

/** Polls for a model's floor plans until the follow-up job has drawn them. */
export function useFloorPlans(key: ModelKey): UseQueryResult<{ storeys?: Storey[] }> {
  const path = `${modelPath(key)}/floor-plans`;
  return useQuery({
    queryKey: [path],
    queryFn: () => json<{ storeys?: Storey[] }>(path),
    refetchInterval: ({ state }) => (state.data && !state.data.storeys ? 500 : false),
  });
}

/** A view's state lives in its URL, so that it can be shared and returned to. */
export function useUrlState(): [
  Record<string, string | undefined>,
  (changes: Parameters, options?: { replace: boolean }) => void,
] {
  const [search, setSearch] = useSearchParams();
  const state = Object.fromEntries(search);
  return [
    state,
    (changes, options) => setSearch(new URLSearchParams(withParameters("", { ...state, ...changes })), options),
  ];
}

const TYPING_MILLISECONDS = 250;

/** Keeps a field's text in the address once typing pauses, so that Back finds it again. `also` changes with it. */
export function useTypedInUrl(name: string, also: Parameters = {}): [string, (text: string) => void] {
  const [search, setSearch] = useSearchParams();
  const [typed, setTyped] = useState<string>();
  const timer = useRef(0);
  useEffect(() => () => clearTimeout(timer.current), []);
  function onType(text: string): void {
    setTyped(text);
    clearTimeout(timer.current);
    timer.current = window.setTimeout(() => {
      const now = Object.fromEntries(new URLSearchParams(location.search));
      setSearch(new URLSearchParams(withParameters("", { ...now, ...also, [name]: text })), { replace: true });
      setTyped(undefined);
    }, TYPING_MILLISECONDS);
  }
  return [typed ?? search.get(name) ?? "", onType];
}

export const viewPath = (view: string, { portfolio, model }: ModelKey, more: Parameters = {}): string =>
  withParameters(`/model/${view}`, { portfolio, model, ...more });
