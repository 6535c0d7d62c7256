// A run is the port pairs that segments and fittings join. It has one medium, unless its ports state several.
import { appendTo, groupBy } from "@sheaf/core";
import { sendersOf, type PortPair } from "./connections.ts";
import { isPassage, type ElementType } from "./element-types.ts";
import { IN_CABLES, MEDIA, narrow, type Medium } from "./medium.ts";

/** What a file says that can tell a medium. */
export interface MediumEvidence {
  portPairs: PortPair[];
  typeOf: (stepId: number) => ElementType;
  /** Lists the media of the systems that an element is in. */
  systemMediaOf: (stepId: number) => Medium[];
}

export interface Run {
  pairs: PortPair[];
  /** The elements at its ends, which are no segments or fittings. */
  ends: number[];
  /** The media that it may carry, the likeliest first. */
  candidates: Medium[];
}

/** Lists the media that the two ports of a pair allow. Where they contradict each other, either may be right. */
export function statedMedia({ media: [first, second] }: PortPair): Medium[] {
  if (first === second) return first;
  const both = first.filter((medium) => second.includes(medium));
  return both.length > 0 ? both : MEDIA.filter((medium) => first.includes(medium) || second.includes(medium));
}

/** Gives the medium that most of these lists name alone. Among equals, it is the likelier. */
function commonest(votes: Medium[][]): Medium[] {
  const byMedium = groupBy(
    votes.filter(({ length }) => length === 1),
    ([medium]) => medium,
  );
  const count = (medium: Medium): number => byMedium.get(medium)?.length ?? 0;
  return MEDIA.filter((medium) => count(medium) > 0)
    .sort((a, b) => count(b) - count(a))
    .slice(0, 1);
}

class RunReader {
  private readonly pairsByElement = new Map<number, PortPair[]>();

  constructor(private readonly evidence: MediumEvidence) {
    for (const pair of evidence.portPairs)
      for (const element of pair.elements) appendTo(this.pairsByElement, element, pair);
  }

  runs(): Run[] {
    const { portPairs, typeOf } = this.evidence;
    const left = new Set(portPairs);
    const runs: Run[] = [];
    for (const first of left) {
      const pairs = [first];
      const elements = new Set(first.elements);
      left.delete(first);
      for (const element of elements) {
        for (const pair of isPassage(typeOf(element)) ? this.pairsOf(element) : []) {
          if (left.delete(pair)) pairs.push(pair);
          for (const next of pair.elements) elements.add(next);
        }
      }
      const ends = [...elements].filter((element) => !isPassage(typeOf(element)));
      runs.push({ pairs, ends, candidates: this.candidatesOf(pairs, [...elements]) });
    }
    return runs;
  }

  private pairsOf(element: number): PortPair[] {
    return this.pairsByElement.get(element) ?? [];
  }

  /** The evidence is weighed from the strongest to the weakest. */
  private candidatesOf(pairs: PortPair[], elements: number[]): Medium[] {
    const { typeOf, systemMediaOf } = this.evidence;
    const stated = pairs.map(statedMedia);
    const byPorts = stated.reduce(narrow, narrow(MEDIA, commonest(stated)));
    if (byPorts.length === 1) return byPorts;
    const passages = elements.filter((element) => isPassage(typeOf(element)));
    const types = elements.map(typeOf);
    const evidence = [
      ...types.filter(isPassage).map(({ media }) => media),
      commonest(passages.map(systemMediaOf)),
      // Nothing but a cable meets a board or a breaker, while a valve or a damper may have a cable too.
      ...types.map(({ media }) => media).filter((media) => media === IN_CABLES),
      ...types.filter(({ kind }) => kind === "shut-off").map(({ media }) => media),
    ];
    const byClasses = evidence.reduce(narrow, byPorts);
    const votes = pairs.flatMap((pair) => pair.elements.map((element) => this.mediaAtTerminal(element, pair)));
    return narrow(byClasses, commonest(votes.filter(([medium]) => medium && byClasses.includes(medium))));
  }

  /** A basin or a toilet takes water in, and its outlet is the drain. */
  private mediaAtTerminal(element: number, pair: PortPair): Medium[] {
    const { kind, media } = this.evidence.typeOf(element);
    if (kind !== "terminal") return [];
    if (media.length < 2) return media;
    const isInlet = (one: PortPair): boolean => sendersOf(one).some((sender) => sender !== element);
    if (isInlet(pair)) return ["pipe"];
    return sendersOf(pair).length > 0 && this.pairsOf(element).some(isInlet) ? ["drain"] : [];
  }
}

/** Divides a file's port pairs into runs, each with the media that its own ports and elements allow. */
export function runsOf(evidence: MediumEvidence): Run[] {
  return new RunReader(evidence).runs();
}
