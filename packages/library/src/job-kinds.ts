export { JOB_KIND_NAMES } from "@sheaf/queue/kinds";
