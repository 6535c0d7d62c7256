import type { JobStatus } from "@sheaf/core";
import type { JobType } from "bullmq";

/** BullMQ's states for each status. */
export const STATES: Record<JobStatus, JobType[]> = {
  running: ["active"],
  queued: ["wait", "delayed"],
  failed: ["failed"],
  imported: ["completed"],
  unchanged: ["completed"],
  done: ["completed"],
};

export const ALL_STATES: JobType[] = ["wait", "delayed", "active", "failed", "completed"];
