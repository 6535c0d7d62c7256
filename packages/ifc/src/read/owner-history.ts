import type { Properties } from "@sheaf/model";
import type { Instance } from "../step/instance.ts";
import type { Records } from "../step/records.ts";

/** Returns those of the entries that have a value. */
export function present(entries: Record<string, Properties[string] | null | undefined>): Properties {
  const properties: Properties = {};
  for (const key in entries) {
    const value = entries[key];
    if (value !== undefined && value !== null) properties[key] = value;
  }
  return properties;
}

/** How a person, an organisation, or a person in an organisation is named in the graph. */
export function actorName(records: Records, actor: Instance | undefined): string | undefined {
  if (!actor?.isA("IfcPersonAndOrganization")) return partyName(actor);
  const [person, organization] = ["ThePerson", "TheOrganization"].map((attribute) =>
    partyName(records.follow(actor, attribute)[0]),
  );
  return person && organization ? `${person} (${organization})` : (person ?? organization);
}

function partyName(party: Instance | undefined): string | undefined {
  const fullName = [party?.text("GivenName"), party?.text("FamilyName")].filter(Boolean).join(" ");
  return fullName || party?.text("Name") || party?.text("Identification") || party?.text("Id") || undefined;
}

function moment(seconds: number | undefined): string | undefined {
  const date = new Date((seconds ?? NaN) * 1000);
  return Number.isNaN(date.getTime()) ? undefined : date.toISOString().replace(".000", "");
}

/** Who made or last changed a record, with what, and when. */
export class OwnerHistories {
  private readonly known = new Map<number, Properties>();

  constructor(private readonly records: Records) {}

  of(root: Instance): Properties {
    const { records } = this;
    const [id] = records.targets(root, "OwnerHistory");
    if (id === undefined) return {};
    const known = this.known.get(id);
    if (known) return known;
    const [history] = records.read([id]);
    const properties = present({
      owner: actorName(records, records.follow(history, "OwningUser")[0]),
      application: records.follow(history, "OwningApplication")[0]?.text("ApplicationFullName"),
      createdAt: moment(history?.number("CreationDate")),
      modifiedAt: moment(history?.number("LastModifiedDate")),
      changeAction: history?.text("ChangeAction"),
    });
    this.known.set(id, properties);
    return properties;
  }
}
