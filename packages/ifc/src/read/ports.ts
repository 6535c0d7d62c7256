import { connectionsOf, roleOf, type IfcClass, type NetworkFacts, type PortPair, type Role } from "@sheaf/model";
import type { Reading } from "./reading.ts";
import { isUsable, targetsOfClass } from "./relationships.ts";

/** A file's networks, and the element of each port. */
export interface Ports extends NetworkFacts {
  owners: Map<number, number>;
}

/**
 * A port is attached by IfcRelNests or by the older IfcRelConnectsPortToElement. Both are read in every schema, since
 * Revit and TRICAD write the older one in IFC4.
 */
function readOwners({ records, relationships }: Reading): Map<number, number> {
  const owners = new Map<number, number>();
  const attach = (port: number, owner: number | undefined): void => {
    if (owner === undefined || !records.isA(port, "IfcPort")) return;
    if (records.isA(owner, "IfcProduct") && !records.isA(owner, "IfcPort")) owners.set(port, owner);
  };
  for (const tie of records.read(records.idsOf("IfcRelConnectsPortToElement"), { anonymous: true })) {
    for (const port of records.targets(tie, "RelatingPort")) attach(port, records.targets(tie, "RelatedElement")[0]);
  }
  for (const { type, starts, end, properties } of relationships) {
    if (type === "PART_OF" && properties.via === "nests") for (const port of starts) attach(port, end);
  }
  return owners;
}

function readConnectedPorts({ records }: Reading): [number, number][] {
  const pairs: [number, number][] = [];
  const sides = ["RelatingPort", "RelatedPort"];
  for (const relationship of records.read(records.idsOf("IfcRelConnectsPorts"), { anonymous: true })) {
    if (!isUsable(records, relationship, sides)) continue;
    const [relating, related] = sides.map((side) => targetsOfClass(records, relationship, side, "IfcPort")[0]);
    if (relating !== undefined && related !== undefined) pairs.push([relating, related]);
  }
  return pairs;
}

function readPortPairs(reading: Reading, owners: Map<number, number>): PortPair[] {
  const { records } = reading;
  const connected = readConnectedPorts(reading);
  const flowDirections = new Map<number, string | undefined>();
  const ports = [...new Set(connected.flat())].sort((a, b) => a - b);
  for (const port of records.read(ports)) {
    flowDirections.set(port.id, port.text("FlowDirection"));
    if (owners.has(port.id)) continue;
    records.findings.add(
      "PORT_UNATTACHED",
      port.id,
      `${port.toString()} is connected, and belongs to no element, so the network has a gap there. Attach it to its element, or export the file again.`,
    );
  }
  return connected.flatMap(([relating, related]): PortPair[] => {
    const from = owners.get(relating);
    const to = owners.get(related);
    if (from === undefined || to === undefined) return [];
    return [{ elements: [from, to], flowDirections: [flowDirections.get(relating), flowDirections.get(related)] }];
  });
}

/** The role of every distribution element, and of whatever else has a port. */
export function readRoles(reading: Reading): Pick<Ports, "roles" | "owners"> {
  const { records, typesOf } = reading;
  const owners = readOwners(reading);
  const known = new Map<string, Role>();
  const roles = new Map<number, Role>();
  for (const stepId of new Set([...records.idsOf("IfcDistributionElement"), ...owners.values()])) {
    const ifcClass = records.entityOf(stepId) as IfcClass;
    const typeClass = typesOf(stepId).map((type) => records.entityOf(type))[0];
    const classes = `${ifcClass.name} ${typeClass?.name}`;
    const role = known.get(classes) ?? roleOf(ifcClass, typeClass);
    known.set(classes, role);
    roles.set(stepId, role);
  }
  return { roles, owners };
}

export function readPorts(reading: Reading): Ports {
  const { roles, owners } = readRoles(reading);
  return { roles, owners, connections: connectionsOf(readPortPairs(reading, owners)) };
}
