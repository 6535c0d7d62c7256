import type { Built } from "./architecture.ts";
import { areaOf, type Design } from "./design.ts";
import { list, real, text, type StepWriter } from "./step-writer.ts";

/** Each tenant is a zone within Lettable, with an occupant. */
export function writeTenants(out: StepWriter, { storeys }: Built): void {
  const shares = new Map<string, Map<number | undefined, string[]>>();
  for (const { reference, holders = {} } of storeys.flatMap(({ rooms }) => rooms)) {
    for (const [tenant, factor] of typeof holders === "string"
      ? [[holders, undefined] as const]
      : Object.entries(holders)) {
      const byFactor = shares.get(tenant) ?? new Map<number | undefined, string[]>();
      shares.set(tenant, byFactor.set(factor, [...(byFactor.get(factor) ?? []), reference]));
    }
  }
  const zones = [...shares].map(([tenant, byFactor]) => {
    const zone = out.root("IfcZone", tenant, "'Tenancy'", "$");
    for (const [factor, rooms] of byFactor) out.assign(rooms, zone, factor);
    const occupant = out.root(
      "IfcOccupant",
      tenant,
      "$",
      out.add("IfcOrganization", "$", text(tenant), "$", "$", "$"),
      ".TENANT.",
    );
    out.root("IfcRelAssignsToActor", undefined, list([zone]), "$", occupant, "$");
    return zone;
  });
  if (zones.length > 0) out.assign(zones, out.root("IfcZone", "Lettable", "$", "$"));
}

/** Heating and power, each a riser with a circuit on every storey. */
export function writeSystems(out: StepWriter, { building, storeys }: Built, { firstValve }: Design): void {
  const element = (className: string, name: string, type: string, container: string, tag?: string): string => {
    const reference = out.root(className, name, "$", "$", "$", text(tag), `.${type}.`);
    out.root("IfcRelContainedInSpatialStructure", undefined, list([reference]), container);
    return reference;
  };
  const system = (name: string, type: string, className = "IfcDistributionSystem"): string =>
    out.root(className, name, "$", "$", `.${type}.`);
  const heating = system("Heating", "HEATING");
  const riser = system("Heating riser", "HEATING");
  const power = system("Power", "ELECTRICAL");
  const cellar = storeys[0]?.rooms.find(({ use }) => use === "Plant room")?.reference ?? building;
  out.assign(
    [
      element("IfcBoiler", "Boiler", "WATER", cellar, "B-1"),
      element("IfcPump", "Circulation pump", "CIRCULATOR", cellar, "P-1"),
    ],
    heating,
  );
  out.aggregate(heating, [riser]);

  const circuits = storeys.map(({ reference, rooms }, level) => {
    const loop = system(`Heating loop ${level}`, "HEATING");
    const valve = element(
      "IfcValve",
      `Isolating valve, loop ${level}`,
      "ISOLATING",
      reference,
      `V-${firstValve + level}`,
    );
    const radiators = rooms.map((room) => {
      const radiator = element("IfcSpaceHeater", `Radiator ${room.number}`, "RADIATOR", room.reference);
      out.define([radiator], "Pset_SpaceHeaterTypeCommon", {
        OutputCapacity: `IFCPOWERMEASURE(${real(Math.ceil(areaOf(room.outline) / 5) * 200)})`,
      });
      return radiator;
    });
    out.assign([valve, ...radiators], loop);
    out.assign([loop], riser);
    out.root("IfcRelServicesBuildings", undefined, loop, list([reference]));
    const circuit = system(`Lighting circuit ${level}`, "LIGHTING", "IfcDistributionCircuit");
    out.assign(
      rooms.map((room) => element("IfcLightFixture", `Lights ${room.number}`, "DIRECTIONSOURCE", room.reference)),
      circuit,
    );
    return circuit;
  });
  out.root("IfcRelNests", undefined, power, list(circuits));
  out.assign([element("IfcElectricDistributionBoard", "Main board", "SWITCHBOARD", cellar, "DB-1")], power);
  for (const served of [heating, power]) out.root("IfcRelServicesBuildings", undefined, served, list([building]));
}

const CASES = {
  Dead: ["PERMANENT_G", "DEAD_LOAD_G"],
  Imposed: ["VARIABLE_Q", "LIVE_LOAD_Q"],
  Snow: ["VARIABLE_Q", "SNOW_S"],
  Wind: ["VARIABLE_Q", "WIND_W"],
};
const COMBINATIONS: Record<string, Partial<Record<keyof typeof CASES, number>>> = {
  "ULS 1": { Dead: 1.35, Imposed: 1.5, Snow: 0.75 },
  "ULS 2": { Dead: 1.35, Imposed: 1.05, Wind: 1.5 },
  "ULS uplift": { Dead: 0.9, Wind: -1.5 },
  SLS: { Dead: 1, Imposed: 1, Snow: 0.5, Wind: 0.6 },
};

export function writeLoads(out: StepWriter): void {
  const cases = new Map(
    Object.entries(CASES).map(([name, [type, source]]) => [
      name,
      out.root("IfcStructuralLoadCase", name, "$", ".LOAD_CASE.", `.${type}.`, `.${source}.`, "$", "$", "$"),
    ]),
  );
  for (const [name, reference] of cases) {
    const force = out.add(
      "IfcStructuralLoadSingleForce",
      "$",
      name === "Wind" ? "12000." : "$",
      "$",
      name === "Wind" ? "$" : "-25000.",
      "$",
      "$",
      "$",
    );
    out.assign(
      [
        out.root(
          "IfcStructuralPointAction",
          `${name} load on the roof beam`,
          "$",
          "$",
          "$",
          force,
          ".GLOBAL_COORDS.",
          "$",
        ),
      ],
      reference,
    );
  }
  for (const [name, factors] of Object.entries(COMBINATIONS)) {
    const combination = out.root(
      "IfcStructuralLoadGroup",
      name,
      "$",
      ".LOAD_COMBINATION.",
      ".NOTDEFINED.",
      ".NOTDEFINED.",
      "$",
      "$",
    );
    for (const [loadCase, factor] of Object.entries(factors))
      out.assign([cases.get(loadCase) ?? ""], combination, factor);
  }
}
