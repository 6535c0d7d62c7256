import {
  isUnitary,
  MEDIA,
  mediaOfPort,
  splitByMedium,
  USUAL_ROLES,
  type ElementType,
  type Medium,
  type Networks,
  type PortPair,
} from "@sheaf/model";
import { readElementTypes, readSystemMedia } from "./element-types.ts";
import type { Reading } from "./reading.ts";
import { isUsable, targetsOfClass } from "./relationships.ts";

/** A file's networks, and the element of each port. */
export interface Ports extends Networks {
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

function readPortPairs(reading: Reading, owners: Map<number, number>, connected: [number, number][]): PortPair[] {
  const { records } = reading;
  const flowDirections = new Map<number, string | undefined>();
  const media = new Map<number, Medium[]>();
  const ports = [...new Set(connected.flat())].sort((a, b) => a - b);
  for (const port of records.read(ports)) {
    flowDirections.set(port.id, port.text("FlowDirection"));
    media.set(port.id, mediaOfPort(port.text("PredefinedType"), port.text("SystemType")));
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
    if (from === undefined || to === undefined || from === to) return [];
    return [
      {
        elements: [from, to],
        flowDirections: [flowDirections.get(relating), flowDirections.get(related)],
        media: [media.get(relating) ?? MEDIA, media.get(related) ?? MEDIA],
      },
    ];
  });
}

function readNetworks(reading: Reading, owners: Map<number, number>, types: Map<number, ElementType>): Ports {
  const connected = readConnectedPorts(reading);
  const connectedPorts = new Set(connected.flat());
  const portCounts = new Map<number, number>();
  const withLoosePort = new Set<number>();
  for (const [port, owner] of owners) {
    portCounts.set(owner, (portCounts.get(owner) ?? 0) + 1);
    if (!connectedPorts.has(port)) withLoosePort.add(owner);
  }
  const portPairs = readPortPairs(reading, owners, connected);
  const systemMediaOf = readSystemMedia(reading);
  return { ...splitByMedium({ types, portPairs, portCounts, withLoosePort, systemMediaOf }), owners };
}

export function readPorts(reading: Reading): Ports {
  const owners = readOwners(reading);
  return readNetworks(reading, owners, readElementTypes(reading, owners.values()));
}

/** Tells the terminals and the passages from the other elements. Only for unitary equipment does that take the connections. */
export function readRoles(reading: Reading): Pick<Ports, "roles" | "owners"> {
  const owners = readOwners(reading);
  const types = readElementTypes(reading, owners.values());
  if ([...types.values()].some(isUnitary)) return readNetworks(reading, owners, types);
  return { roles: new Map([...types].map(([stepId, { kind }]) => [stepId, USUAL_ROLES[kind]])), owners };
}
