// A run that tells no medium fits any. It takes that of the runs that it continues, so that no walk can change medium on it.
import { appendTo } from "@sheaf/core";
import type { PortPair } from "./connections.ts";
import type { ElementType } from "./element-types.ts";
import { IN_CABLES, MEDIA, narrow, type Medium } from "./medium.ts";
import { runsOf, statedMedia, type MediumEvidence, type Run } from "./runs.ts";

export interface FoundMedia {
  mediumOf: (pair: PortPair) => Medium | undefined;
  /** The elements at the ends of a run that may as well be a duct as a pipe. */
  guessedAt: Set<number>;
}

const FLUIDS = MEDIA.filter((medium) => !IN_CABLES.includes(medium));

const isDecided = ({ candidates }: Run): boolean => candidates.length === 1;
const carries = ({ media }: ElementType, medium: Medium): boolean => media.length === 0 || media.includes(medium);
/** What enters a valve, a pump or a meter leaves it again. That does not hold for a boiler, a coil or a basin. */
const isInline = ({ kind }: ElementType): boolean => kind === "shut-off" || kind === "device" || kind === "unknown";

export function findMedia(evidence: MediumEvidence): FoundMedia {
  const { typeOf } = evidence;
  const runs = runsOf(evidence);
  const runsByEnd = new Map<number, Run[]>();
  for (const run of runs) for (const end of run.ends) appendTo(runsByEnd, end, run);
  const hasMedium = (run: Run, medium: Medium): boolean => isDecided(run) && run.candidates[0] === medium;

  function spread(medium: Medium, passesOn: (type: ElementType) => boolean): void {
    const reached = new Set(runs.filter((run) => hasMedium(run, medium)).flatMap(({ ends }) => ends));
    for (const end of reached) {
      if (!passesOn(typeOf(end)) || !carries(typeOf(end), medium)) continue;
      for (const run of runsByEnd.get(end) ?? []) {
        if (isDecided(run) || !run.candidates.includes(medium)) continue;
        run.candidates = [medium];
        for (const next of run.ends) reached.add(next);
      }
    }
  }

  const guessedAt = new Set<number>();
  /** A run between a boiler and a pump is a pipe, though both may have cables. */
  function decideByEnds(run: Run): void {
    const possible = run.ends.map((end) => typeOf(end).media).reduce(narrow, run.candidates);
    if (possible === MEDIA) return;
    const isPipeOrDuct = possible.includes("pipe") && possible.includes("air");
    const isAtEveryEnd = (medium: Medium): boolean =>
      run.ends.every((end) => runsByEnd.get(end)?.some((other) => hasMedium(other, medium)));
    const continued = isPipeOrDuct ? possible.filter(isAtEveryEnd) : [];
    if (isPipeOrDuct && continued.length !== 1) for (const end of run.ends) guessedAt.add(end);
    run.candidates = [...continued, ...possible].slice(0, 1);
  }

  for (const medium of FLUIDS) spread(medium, isInline);
  for (const run of runs) if (!isDecided(run)) decideByEnds(run);
  for (const medium of MEDIA) spread(medium, () => true);

  const media = new Map<PortPair, Medium | undefined>();
  for (const run of runs.filter(isDecided))
    for (const pair of run.pairs) media.set(pair, narrow(statedMedia(pair), run.candidates)[0]);
  return { mediumOf: (pair) => media.get(pair), guessedAt };
}
