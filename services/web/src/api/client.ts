import { nameToSegment, type ModelKey } from "@sheaf/core";
import { EventSourceParserStream } from "eventsource-parser/stream";
import type { Answer, Job } from "./types.ts";

export type Parameters = Record<string, string | number | null | undefined>;

export class ApiError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

/** Why the server has last refused this tab. It is empty where the tab had no token. */
let refusalNote: string | undefined;

/** The token is kept in session storage, so for this tab alone. */
export const token = {
  get: (): string | null => sessionStorage.getItem("token"),
  whyRefused: (): string | undefined => refusalNote,
  set(value: string): void {
    sessionStorage.setItem("token", value);
    refusalNote = undefined;
    window.dispatchEvent(new Event("token"));
  },
  refuse(why: string): void {
    refusalNote ??= token.get() === null ? "" : why;
    sessionStorage.removeItem("token");
    window.dispatchEvent(new Event("token"));
  },
};

const unreachable = (): ApiError =>
  new ApiError("OFFLINE", "Sheaf does not answer. Check the connection and its server, then try again.");
const authorization = (given: string | null): Record<string, string> =>
  given ? { authorization: `Bearer ${given}` } : {};

/** A late answer to a request with an earlier token says nothing of today's. */
function refusal(status: number, body: string, sentToken: string | null): ApiError {
  const { error } = (body.startsWith("{") ? JSON.parse(body) : {}) as { error?: { code: string; message: string } };
  if (status === 401 && sentToken === token.get()) token.refuse(error?.message ?? "");
  return new ApiError(
    error?.code ?? String(status),
    error?.message ?? `The server answered with status ${status}. Try again.`,
  );
}

export const pause = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

export function withParameters(path: string, parameters: Parameters = {}): string {
  const given = Object.entries(parameters).flatMap(([name, value]) =>
    value === null || value === undefined || value === "" ? [] : [[name, String(value)]],
  );
  return given.length > 0 ? `${path}?${new URLSearchParams(given).toString()}` : path;
}

export const portfolioPath = (portfolio: string): string => `/api/portfolios/${nameToSegment(portfolio)}`;

export const modelPath = ({ portfolio, model }: ModelKey): string =>
  `${portfolioPath(portfolio)}/models/${nameToSegment(model)}`;

export async function call(
  path: string,
  {
    method = "GET",
    as = token.get(),
    body,
    signal,
  }: { method?: string; as?: string | null; body?: object; signal?: AbortSignal } = {},
): Promise<Response> {
  const headers = { ...authorization(as), ...(body && { "content-type": "application/json" }) };
  const response = await fetch(path, {
    method,
    headers,
    signal,
    body: body instanceof Blob ? body : body && JSON.stringify(body),
  }).catch(() => Promise.reject(unreachable()));
  if (!response.ok) throw refusal(response.status, await response.text(), as);
  return response;
}

export async function json<T>(path: string, method?: string, body?: object): Promise<T> {
  return (await (await call(path, { method, body })).json()) as T;
}

/** Uploads a file, and returns the job's id. Unlike fetch, XMLHttpRequest reports an upload's progress. */
export function upload(path: string, file: Blob, onProgress: (fraction: number) => void): Promise<string> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    const sentToken = token.get();
    request.open("PUT", path);
    for (const [name, value] of Object.entries(authorization(sentToken))) request.setRequestHeader(name, value);
    request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / (total || 1));
    request.onerror = () =>
      reject(
        new ApiError(
          "OFFLINE",
          "The upload broke off. Check the connection, or choose the file again if it has changed.",
        ),
      );
    request.onload = () =>
      request.status === 202
        ? resolve((JSON.parse(request.responseText) as Job).id)
        : reject(refusal(request.status, request.responseText, sentToken));
    request.send(file);
  });
}

/** Follows a job's events to its end. EventSource cannot send a token, so the stream is read here. */
export async function follow(id: string, onChange: (job: Job) => void = () => undefined): Promise<Job> {
  const { body } = await call(`/api/jobs/${id}/events`);
  const events = body?.pipeThrough(new TextDecoderStream()).pipeThrough(new EventSourceParserStream()).getReader();
  for (let event = await events?.read(); event?.value; event = await events?.read()) {
    const job = JSON.parse(event.value.data) as Job;
    if (job.status !== "queued" && job.status !== "running") return job;
    onChange(job);
  }
  throw unreachable();
}

/** Follows a job to its end, and throws its error if it fails. */
export async function finished(id: string): Promise<Job> {
  const job = await follow(id);
  if (job.error) throw new ApiError(job.error.code, job.error.message);
  return job;
}

export function saveBlob(blob: Blob, fileName: string): void {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: fileName });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * Downloads with fetch, because a plain link could not send the token. With a `body`, the request is a POST. Gives the file's
 * name, and the warnings that came with it.
 */
export async function download(
  path: string,
  body?: object,
): Promise<{ name: string; warnings: Answer<never>["warnings"] }> {
  const response = await call(path, { method: body ? "POST" : "GET", body });
  const listIn = (header: string): string[] => JSON.parse(response.headers.get(header) ?? "[]") as string[];
  const encoded = /filename\*=UTF-8''(.*)$/.exec(response.headers.get("content-disposition") ?? "")?.[1];
  const name = decodeURIComponent(encoded ?? "sheaf");
  saveBlob(await response.blob(), name);
  const texts = listIn("sheaf-warnings");
  const warnings = listIn("sheaf-warning-codes").map((code, index) => ({
    code,
    message: texts[index]?.replace(` [${code}]`, "") ?? "",
  }));
  return { name, warnings };
}
