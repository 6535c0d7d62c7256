import { expect, vi } from "vitest";

/** Calls the HTTP API at `url`, in one portfolio. */
export function apiClient(url, portfolio, token?) {
  const headers = token ? { authorization: `Bearer ${token}` } : {};
  const call = (path, options = {}) => fetch(url + path, { headers, ...options });
  const json = async (path, options?) => (await call(path, options)).json();
  const modelPath = (model) => `/api/portfolios/${portfolio}/models/${encodeURIComponent(model)}`;
  async function finishedJob(id) {
    const job = await json(`/api/jobs/${id}`);
    expect(["imported", "unchanged", "failed"]).toContain(job.status);
    return job;
  }
  const finished = (id) => vi.waitFor(() => finishedJob(id), { timeout: 120_000, interval: 50 });
  /** Sends a request that queues a job, and gives that job once it has ended. */
  const send = async (path, body, method = "PUT") => finished((await json(path, { method, body })).id);
  return {
    url,
    call,
    json,
    modelPath,
    finished,
    send,
    query: (name, parameters = {}) => json(`/api/queries/${name}?${new URLSearchParams({ portfolio, ...parameters })}`),
    upload: (model, body) => send(modelPath(model), body),
  };
}
