import { groupBy, modelId, type ModelKey } from "@sheaf/core";
import { ApiError, follow, json, modelPath, withParameters } from "../api/client.ts";
import { queryClient, refreshAll } from "../api/hooks.ts";
import type { Answer, Job, Revision } from "../api/types.ts";

export interface Element extends ModelKey {
  stepId: number;
}

/** Step ids belong to the revision that the page has shown, so that is the one that the change starts from. */
async function shownRevision(at: ModelKey): Promise<number | undefined> {
  const url = withParameters(`${modelPath(at)}/revisions`, { format: "answer" });
  const { rows } = queryClient.getQueryData<Answer<Revision>>([url]) ?? (await json<Answer<Revision>>(url));
  return rows.at(-1)?.revision;
}

/** Puts elements into a system or takes them out, which makes one revision of each of their models. Says what was done. */
export async function assign(system: string, change: "add" | "remove", elements: Element[]): Promise<string> {
  const made: string[] = [];
  try {
    for (const same of groupBy(elements, modelId).values()) {
      const at = same[0] as Element;
      const body = { system, [change]: same.map(({ stepId }) => `#${stepId}`), revision: await shownRevision(at) };
      const { error, outcomes } = await follow((await json<Job>(`${modelPath(at)}/assign`, "POST", body)).id);
      if (error) throw new ApiError(error.code, [...made, error.message].join(" "));
      made.push(
        `Saved as revision ${outcomes[0]?.revision} of ${at.model}.`,
        ...(outcomes[0]?.notices ?? []).map(({ message }) => message),
      );
    }
  } finally {
    await refreshAll();
  }
  return made.join(" ");
}
