import type { Instance } from "../step/instance.ts";

/** This error ends the reading of a shape. Its message completes the sentence "…has no footprint, because". */
export class UnreadShape extends Error {}

/** Makes the error for a faulty record. In the message, `what` follows the record's class and id. */
export function unread(record: Instance, what: string): UnreadShape {
  return new UnreadShape(`${record.entity.name} (#${record.id}) ${what}`);
}

/** The record may be legal, but no test shows that its class, or this option of it, is measured rightly. */
export function unproven(record: Instance, option?: string): UnreadShape {
  return unread(record, `${option ? `with ${option} ` : ""}is not among the shapes that Sheaf measures`);
}
