import type { Instance } from "../step/instance.ts";

/** Ends the reading of a shape. The message goes on from "…has no footprint, because". */
export class UnreadShape extends Error {}

/** A record is at fault: `what` goes on from its class and id. */
export function unread(record: Instance, what: string): UnreadShape {
  return new UnreadShape(`${record.entity.name} (#${record.id}) ${what}`);
}

/** The record may be legal, but no test shows that its class, or this option of it, is measured rightly. */
export function unproven(record: Instance, option?: string): UnreadShape {
  return unread(record, `${option ? `with ${option} ` : ""}is not among the shapes that Sheaf measures`);
}
