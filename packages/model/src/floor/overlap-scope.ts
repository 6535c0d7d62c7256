import { appendTo, foldName } from "@sheaf/core";
import type { AnswerFinding } from "../answer-findings.ts";
import type { FindingLog } from "../finding-log.ts";
import type { IfcObject, Model } from "../model.ts";
import type { Membership } from "../weights.ts";
import { OverlappingRooms } from "./overlapping-rooms.ts";

/** Every query reads a revision's answer findings, so only this many groups get a message of their own. */
const MAX_MESSAGES = 50;

/** Finds the totals that count two rooms which lie on each other, while the groups are weighed one by one. */
export class OverlapScope {
  readonly overlapping: OverlappingRooms;
  private readonly messages = new Map<string, string>();
  /** The groups of each folded name, with the overlapping rooms that each counts. */
  private readonly namesakes = new Map<string, { globalId: string; rooms: number[] }[]>();

  /** This also reports the rooms. `model` has its share sheet applied, since that can exclude them. */
  constructor(model: Model, findings: FindingLog) {
    this.overlapping = new OverlappingRooms(model);
    this.overlapping.report(findings);
  }

  see({ globalId = "", name = "" }: IfcObject, memberships: Membership[]): void {
    const rooms = memberships
      .filter(({ member, covered, weight }) => !covered && weight !== 0 && this.overlapping.has(member))
      .map(({ member }) => member);
    if (rooms.length === 0) return;
    appendTo(this.namesakes, foldName(name), { globalId, rooms });
    const message = this.overlapping.describe(rooms);
    if (message) this.messages.set(globalId, message);
  }

  list(): AnswerFinding[] {
    const message = this.overlapping.describe(this.overlapping.rooms);
    if (!message) return [];
    const namesakes = [...this.namesakes.values()]
      .filter((groups) => groups.length > 1 && this.overlapping.describe(groups.flatMap(({ rooms }) => rooms)))
      .flatMap((groups) => groups.map(({ globalId }) => globalId));
    const groupMessages = [...this.messages].filter(([, own]) => own !== message).slice(0, MAX_MESSAGES);
    return [{ code: "ROOMS_OVERLAP", message, count: 1, groups: [...this.messages.keys()], namesakes, groupMessages }];
  }
}
