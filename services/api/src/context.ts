import type { Graph } from "@sheaf/graph";
import type { FileStore, JobQueue } from "@sheaf/jobs";
import type { Limits } from "@sheaf/model";
import type { Settings } from "@sheaf/stack";
import type {
  FastifyBaseLogger,
  FastifyInstance,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
} from "fastify";
import type { ZodTypeProvider } from "fastify-type-provider-zod";

export interface Context {
  graph: Graph;
  queue: JobQueue;
  files: FileStore;
  settings: Settings;
  limits: Limits;
  log: FastifyBaseLogger;
}

export type App = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  ZodTypeProvider
>;
