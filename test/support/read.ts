import { readGraph } from "../../services/worker/src/reader/read-graph.ts";
import { readLimits } from "@sheaf/model";
import { save } from "./step.ts";

/** What the worker would write for a file, with no server. */
export async function read(content, { settings = {}, sheet = undefined, isNew = true } = {}) {
  const task = {
    kind: "graph",
    path: save("model", content),
    key: { portfolio: "p", model: "m" },
    limits: readLimits(settings),
    sheet: sheet === undefined ? undefined : { path: save("sheet", sheet), isNew },
  };
  const [nodes, edges] = [{}, []];
  for await (const { nodes: batch, edges: links, facts, snapshot } of readGraph(task, () => undefined)) {
    for (const [stepId, labels, own, sets] of batch?.nodes ?? []) {
      nodes[stepId] = Object.assign({ labels: batch.labels[labels] }, own, ...sets.map((set) => batch.sets[set]));
    }
    for (const { starts, end, properties } of links?.runs ?? [])
      for (const start of starts) edges.push({ type: links.type, start, end, ...properties });
    if (!facts) continue;
    const kept = JSON.parse(snapshot);
    const areas = Object.fromEntries(
      kept.objects.filter(({ kind }) => kind === "zone").map(({ name, area }) => [name, area]),
    );
    return {
      nodes,
      edges,
      ...facts,
      codes: [...new Set(facts.findings.map(({ code }) => code))],
      snapshot: kept,
      areas,
    };
  }
}

/** The error that a file is refused with. */
export function refusal(content, options?) {
  return read(content, options).then(
    () => ({ code: "none: it was read" }),
    ({ code, message }) => ({ code, message }),
  );
}
