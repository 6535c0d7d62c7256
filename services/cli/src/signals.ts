import { say } from "./output/say.ts";

/** Fires at the first Ctrl-C or SIGTERM. A second one ends the process at once, which a job survives too. */
export function stopSignal(note = "Stopping: a running job finishes or goes back to the queue."): AbortSignal {
  const controller = new AbortController();
  for (const name of ["SIGINT", "SIGTERM"] as const) {
    process.on(name, () => {
      if (controller.signal.aborted) process.exit(1);
      controller.abort();
      if (process.stderr.isTTY && note) say(`\n${note}\nCtrl-C again stops at once.`);
    });
  }
  return controller.signal;
}
