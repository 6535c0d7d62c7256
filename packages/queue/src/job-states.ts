import type { JobStatus } from "@sheaf/core";
import type { JobType } from "bullmq";

/** BullMQ's states for each status. */
export const STATES: Record<JobStatus, JobType[]> = {
  running: ["active"],
  queued: ["wait", "prioritized", "delayed"],
  failed: ["failed"],
  imported: ["completed"],
  unchanged: ["completed"],
  done: ["completed"],
};

export const ALL_STATES: JobType[] = ["wait", "prioritized", "delayed", "active", "failed", "completed"];
