import { readdir } from "node:fs/promises";
import type { IncomingMessage } from "node:http";
import { join } from "node:path";
import { findRevision, sourcesOf } from "@sheaf/graph";
import type { ImportRequest } from "@sheaf/jobs";
import { SheafError, type Source } from "@sheaf/model";
import { assetPath } from "@sheaf/stack";
import type { FastifyReply } from "fastify";
import { z } from "zod";
import type { App, Context } from "../context.ts";
import { accepted, failure, keyOf, MODEL_ROUTE, modelParams as params, revisionNumber } from "../schemas.ts";

const fileName = z
  .string()
  .min(1)
  .max(900)
  .optional()
  .describe("The name to offer the file under when it is downloaded");

async function* bounded(body: IncomingMessage, most: number, setting: string): AsyncGenerator<Buffer> {
  const tooLarge = new SheafError(
    "LIMIT_EXCEEDED",
    `The upload is over the limit of ${most} bytes. Zip it, or raise ${setting}.`,
  );
  if (Number(body.headers["content-length"]) > most) throw tooLarge;
  let size = 0;
  try {
    // The connection must outlive a refusal, to carry the answer.
    for await (const chunk of body.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      if ((size += chunk.length) > most) throw tooLarge;
      yield chunk;
    }
  } catch (error) {
    throw error instanceof SheafError
      ? error
      : new SheafError("BAD_USAGE", "The upload broke off, and nothing of it was kept. Send it again.");
  }
}

/** The routes that make a job. */
export function addUploadRoutes(app: App, { graph, queue, files, settings, limits }: Context): void {
  async function store(name: string, chunks: AsyncIterable<Buffer>): Promise<Source> {
    await queue.checkRoom();
    return { sha256: await files.put(chunks), fileName: name };
  }
  async function accept(reply: FastifyReply, request: ImportRequest): Promise<FastifyReply> {
    await queue.checkRoom();
    const id = await queue.add(request);
    reply.log.info({ jobId: id, portfolio: request.portfolio, model: request.model }, "import queued");
    return reply.code(202).header("location", `/api/jobs/${id}`).send({ id, status: "queued" });
  }

  const uploadOptions = z.strictObject({
    fileName,
    force: z.stringbool().optional().describe("Make a new revision even where nothing has changed"),
  });
  app.put(
    MODEL_ROUTE,
    { schema: { summary: "Upload a model's file", params, querystring: uploadOptions, response: accepted } },
    async (request, reply) => {
      const key = keyOf(request.params);
      const name = request.query.fileName ?? key.model.replace(/^.*\/(?=.)/, "");
      const file = await store(name, bounded(request.raw, settings.maxUploadBytes, "SHEAF_MAX_UPLOAD_BYTES"));
      return accept(reply, { ...key, file, force: request.query.force });
    },
  );

  const sheetSchema = {
    summary: "Set a model's share sheet, from CSV or XLSX",
    params,
    querystring: z.strictObject({ fileName }),
    response: accepted,
  };
  app.put(`${MODEL_ROUTE}/shares`, { schema: sheetSchema }, async (request, reply) => {
    const key = keyOf(request.params);
    await findRevision(graph, key);
    const sheet = await store(
      request.query.fileName ?? "shares",
      bounded(request.raw, limits.sheetBytes, "SHEAF_MAX_SHEET_BYTES"),
    );
    return accept(reply, { ...key, sheet });
  });

  app.delete(
    `${MODEL_ROUTE}/shares`,
    { schema: { summary: "Remove a model's share sheet", params, response: accepted } },
    async (request, reply) => {
      const key = keyOf(request.params);
      await findRevision(graph, key);
      return accept(reply, { ...key, sheet: null });
    },
  );

  const restoreSchema = {
    summary: "Make an earlier revision current again, as a new one",
    params,
    querystring: z.strictObject({ revision: revisionNumber }),
    response: accepted,
  };
  app.post(`${MODEL_ROUTE}/restore`, { schema: restoreSchema }, async (request, reply) => {
    const key = keyOf(request.params);
    const { file, sheet = null } = sourcesOf(await findRevision(graph, key, request.query.revision));
    return accept(reply, { ...key, file, sheet, restores: request.query.revision });
  });

  const examples = { 202: z.array(z.object({ id: z.string(), model: z.string() })), ...failure };
  app.post(
    "/api/examples",
    { schema: { summary: "Import the example buildings into the portfolio examples", response: examples } },
    async (_request, reply) => {
      await queue.checkRoom();
      const jobs = [];
      for (const model of (await readdir(assetPath("examples"))).filter((name) => name.endsWith(".ifc"))) {
        const file = { sha256: await files.putFile(join(assetPath("examples"), model)), fileName: model };
        jobs.push({ id: await queue.add({ portfolio: "examples", model, file }), model });
      }
      return reply.code(202).send(jobs);
    },
  );
}
