export { prune, startWorker } from "@sheaf/ingest/jobs";
