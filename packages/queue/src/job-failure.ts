import type { ErrorReport, Outcome } from "@sheaf/core";

/** How a job failed. BullMQ keeps only an error's message, so the message holds the whole report as JSON. */
export class JobFailure extends Error {
  constructor(
    readonly report: ErrorReport,
    readonly outcomes: Outcome[] = [],
  ) {
    super(JSON.stringify({ error: { code: report.code, message: report.message }, outcomes }));
  }

  static parse(reason: string): { error: ErrorReport; outcomes: Outcome[] } {
    if (reason.startsWith('{"error"')) return JSON.parse(reason) as { error: ErrorReport; outcomes: Outcome[] };
    return {
      error: {
        code: "INTERRUPTED",
        message: `The job's workers kept dying (${reason}). Check their memory and logs, then retry it.`,
      },
      outcomes: [],
    };
  }
}
