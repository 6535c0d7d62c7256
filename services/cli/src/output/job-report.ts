import { buildingNote, factsNotes, groupBy, keptFromFileNote, listSome, plural, printable } from "@sheaf/core";
import { runJobs, toJson, type JobResult, type Services, type Submission } from "@sheaf/library";
import { print, say } from "../output/say.ts";
import { wrap } from "../output/table-cells.ts";
import { stopSignal } from "../signals.ts";
import { canShowLiveLines } from "./live-lines.ts";
import { ProgressDisplay } from "./progress-display.ts";
import { sayWarnings, sayWrapped } from "./warnings.ts";

/** Details are indented by the width of the status column. */
const INDENT = " ".repeat(11);

function details({
  status,
  revision,
  superseded,
  repaired,
  objects = 0,
  groups = 0,
  propertySystems,
  findings,
  job,
}: JobResult): string {
  if (status === "queued") return `job ${job}`;
  if (status === "done") return "the job is done";
  if (status === "removed")
    return "it is no longer in the folder; for a while, `sheaf restore` brings it back with its revisions and share sheet";
  if (repaired) return `revision ${revision}, whose lost files are back in the store`;
  if (superseded) return `a later upload has made revision ${revision}, which stays`;
  const errors = findings?.errors ? ` (${plural(findings.errors, "error")})` : "";
  const inferred = propertySystems ? ` (${propertySystems} from properties)` : "";
  return `revision ${revision}, ${plural(objects, "object")}, ${plural(groups, "group")}${inferred}, ${plural(findings?.total ?? 0, "finding")}${errors}`;
}

function describe(result: JobResult): string {
  const {
    status,
    error,
    errors = [],
    notices = [],
    sheetZones = [],
    sheetSystems = [],
    keptFromFile,
    findings,
    facts,
    renamedFrom,
  } = result;
  const name = printable(
    error
      ? result.file + (result.file.endsWith(result.model) ? "" : ` (${result.model})`)
      : `${result.portfolio}/${result.model || result.file}`,
  );
  const more = (findings?.errors ?? 0) - errors.length;
  const [headline = `${name}: ${error ? `${error.code}: ${error.message}` : details(result)}`, ...notes] = facts
    ? factsNotes(facts).map(printable)
    : [];
  const text = [
    headline,
    ...notes,
    ...(renamedFrom === undefined ? [] : [printable(`It was ${renamedFrom}, and keeps its revisions and sheets.`)]),
    ...[...errors, ...notices].map(({ code, message }) => `${code}: ${printable(message)}`),
    ...(errors.length > 0 && more > 0 ? [`and ${more} more: see \`sheaf query findings\``] : []),
    ...(sheetZones.length > 0 ? [`Zones that only the sheet names: ${printable(listSome(sheetZones, Infinity))}`] : []),
    ...(sheetSystems.length > 0
      ? [`Systems that only the sheet names: ${printable(listSome(sheetSystems, Infinity))}`]
      : []),
    ...(keptFromFile ? [keptFromFileNote(keptFromFile)] : []),
  ].join("\n");
  const stream = error ? process.stderr : process.stdout;
  const width = stream.isTTY && stream.columns > 2 * INDENT.length ? stream.columns - INDENT.length : Infinity;
  const lines = text.split("\n").flatMap((line) => wrap(line, width));
  return status.padEnd(INDENT.length) + lines.join(`\n${INDENT}`);
}

/**
 * Each file's result describes its building as it was then, so only the one with the most models is printed, at the
 * end.
 */
function reportBuildings(results: JobResult[], json: boolean | undefined): void {
  const linked = results.filter(({ building }) => building);
  for (const same of groupBy(linked, ({ portfolio, building }) => `${portfolio}\0${building?.name}`).values()) {
    const fullest = same.flatMap(({ building }) => building ?? []).reduce((a, b) => (b.models >= a.models ? b : a));
    if (!json) print(printable(buildingNote(fullest)));
    sayWarnings(fullest.warnings);
  }
}

interface ReportOptions {
  detach?: boolean;
  json?: boolean;
  formerNames?: Map<string, string>;
  /** More work once the jobs are done, whose results are reported with theirs. Ctrl-C leaves it out. */
  afterwards?: (results: JobResult[]) => Promise<JobResult[]>;
}

/** Runs jobs for a command: progress as they go, each result as it comes, a summary, and the exit status. */
export async function runAndReport(
  services: Services,
  submissions: Submission[],
  { detach, json, formerNames, afterwards }: ReportOptions,
): Promise<void> {
  const display = new ProgressDisplay(submissions.length, canShowLiveLines(!json));
  const signal = stopSignal();
  function report(results: JobResult[]): void {
    for (const result of results) {
      // A removal can be undone only for a while, so it is said even beside JSON.
      if (result.error || (json && result.status === "removed")) say(describe(result));
      else if (!json) print(describe(result));
    }
  }
  const inOrderOfEnding: JobResult[] = [];
  const ofJobs = await runJobs(services, submissions, {
    detach,
    signal,
    formerNames,
    onDelay: sayWrapped,
    onProgress: (submission, progress) => display.update(submission, progress),
    onResults(ended) {
      inOrderOfEnding.push(...ended);
      display.finishOne();
      report(ended);
    },
  });
  const more = afterwards && !signal.aborted ? await afterwards(ofJobs) : [];
  report(more);
  const results = [...ofJobs, ...more];
  const counts = (["imported", "unchanged", "done", "removed", "queued", "failed"] as const).map(
    (status) => [status, results.filter((result) => result.status === status).length] as const,
  );
  const summary = counts.filter(([, count]) => count > 0).map(([status, count]) => `${count} ${status}`);
  if (json) process.stdout.write(`[\n${results.map(toJson).join(",\n")}\n]\n`);
  else if (results.length > 1) print(`${summary.join(", ")} in ${process.uptime().toFixed(1)} s`);
  reportBuildings(inOrderOfEnding, json);
  if (!json && results.some(({ status, findings }) => status === "imported" && findings?.total))
    say("`sheaf query findings` lists the findings.");
  const isQueued = results.some(({ status }) => status === "queued");
  if (isQueued) say("Queued jobs wait for `sheaf worker` or `sheaf serve`; `sheaf jobs` shows them.");
  if (results.some(({ status }) => status === "failed") || (isQueued && !detach)) process.exitCode = 1;
}
