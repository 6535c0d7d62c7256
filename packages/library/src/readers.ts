export { ReaderPool } from "@sheaf/ingest/readers";
