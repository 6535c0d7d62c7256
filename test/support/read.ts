import { gzipSync } from "node:zlib";
import { readLimits } from "@sheaf/core";
import { ReaderTasks } from "@sheaf/ingest";
import { save } from "./step.ts";

/** What the worker would write for a file, with no server. */
export async function read(
  content,
  { settings = {}, sheet = undefined, isNew = true, encoding = undefined, earlier = undefined } = {},
) {
  const nodes = {};
  const edges = [];
  const reader = new ReaderTasks(async ({ nodes: batch, edges: links, change }) => {
    for (const stepId of change?.stepIds ?? []) Object.assign(nodes[stepId], change.properties);
    for (const [stepId, labels, own, sets] of batch?.nodes ?? []) {
      nodes[stepId] = Object.assign({ labels: batch.labels[labels] }, own, ...sets.map((set) => batch.sets[set]));
    }
    for (const { type, starts, end, properties } of links ?? [])
      for (const start of starts) edges.push({ type, start, end, ...properties });
  });
  await reader.read({
    path: save("model", content),
    encoding,
    key: { portfolio: "p", model: "m" },
    limits: readLimits(settings),
    sheet:
      sheet === undefined
        ? undefined
        : {
            path: save("sheet", sheet),
            encoding,
            isNew,
            snapshot: earlier && save("snapshot", gzipSync(JSON.stringify(earlier))),
          },
  });
  const { facts, snapshotJson } = await reader.derive();
  const snapshot = JSON.parse(snapshotJson);
  const zones = snapshot.objects.filter(({ kind }) => kind === "zone");
  return {
    nodes,
    edges,
    ...facts,
    codes: [...new Set(facts.findings.map(({ code }) => code))],
    snapshot,
    areas: Object.fromEntries(zones.map(({ name, area }) => [name, area])),
  };
}

/** The error that a file is refused with. */
export function refusal(content, options?) {
  return read(content, options).then(
    () => ({ code: "none: it was read" }),
    ({ code, message }) => ({ code, message }),
  );
}
