// An engineer's file for a building of the examples: a two-pipe heating with some air and power, and no rooms.
import { writeAirAndPower, type ServedRoom, type ServedStorey } from "./air-and-power.ts";
import { STOREY_HEIGHT, writeArchitecture } from "./architecture.ts";
import type { Design, Room } from "./design.ts";
import { Pipework, type Mains, type Part, type Position } from "./pipework.ts";
import { list, StepWriter } from "./step-writer.ts";

/** These coordinates, in metres, say where the risers stand and where the mains run below the ceiling. */
const RISER_X = 17;
const SUPPLY_Y = 8.1;
const RETURN_Y = 8.4;
const MAINS_HEIGHT = 2.8;

interface Radiator {
  name: string;
  at: Position;
}

/** Lines a room's radiators up along the wall that is nearest to the outside. */
function radiatorsOf({ outline }: Room, number: string, floor: number, count: number): Radiator[] {
  const xs = outline.map(([x]) => x);
  const ys = outline.map(([, y]) => y);
  const y = Math.min(...ys) < 1 ? Math.min(...ys) + 0.15 : Math.max(...ys) - 0.15;
  const width = Math.max(...xs) - Math.min(...xs);
  return Array.from({ length: count }, (_, index) => ({
    name: count > 1 ? `${number}/${index + 1}` : number,
    at: [Math.min(...xs) + (width * (index + 1)) / (count + 2), y, floor + 0.15],
  }));
}

/** Carries both mains on to a further pair of tees, or of bends where they end. */
function extend(pipes: Pipework, { supply, back }: Mains, [x, z]: [number, number], isLast: boolean): Mains {
  const kind = isLast ? "bend" : "tee";
  const name = isLast ? "Bend" : "Tee";
  const next = { supply: pipes.add(kind, name, [x, SUPPLY_Y, z]), back: pipes.add(kind, name, [x, RETURN_Y, z]) };
  pipes.pipe(supply, next.supply, "Supply pipe");
  pipes.pipe(next.back, back, "Return pipe");
  return next;
}

/** A wing has a valve on its supply and on its return, and so has each radiator. */
function writeWing(pipes: Pipework, riser: Mains, radiators: Radiator[], name: string, tag: string): void {
  const [, , z] = riser.supply.at;
  const x = RISER_X + 0.5 * Math.sign((radiators[0]?.at[0] ?? 0) - RISER_X);
  let mains = {
    supply: pipes.pipe(riser.supply, pipes.add("valve", `Supply valve, ${name}`, [x, SUPPLY_Y, z], tag), "Supply pipe"),
    back: pipes.add("valve", `Return valve, ${name}`, [x, RETURN_Y, z], `${tag}R`),
  };
  pipes.pipe(mains.back, riser.back, "Return pipe");
  for (const [index, { name: number, at }] of radiators.entries()) {
    mains = extend(pipes, mains, [at[0], z], index === radiators.length - 1);
    const thermostat = pipes.add("thermostat", `Thermostatic valve ${number}`, [at[0] - 0.65, at[1], at[2] + 0.5]);
    const radiator = pipes.add("radiator", `Radiator ${number}`, at);
    const lockshield = pipes.add("valve", `Lockshield valve ${number}`, [at[0] + 0.65, at[1], at[2]]);
    pipes.join(pipes.join(pipes.pipe(mains.supply, thermostat, "Supply pipe"), radiator), lockshield);
    pipes.pipe(lockshield, mains.back, "Return pipe");
  }
}

const roomNumber = (level: number, index: number): string => `${level}.${String(index + 1).padStart(2, "0")}`;

function servedRoom({ outline }: Room, number: string, floor: number): ServedRoom {
  const [x, y] = outline[0] ?? [0, 0];
  return { number, at: [x + 1, y + 1.2, floor + MAINS_HEIGHT] };
}

export interface Services {
  radiatorsPerRoom: number;
  /** Tells whether a room has a diffuser and a lamp. The ground floor must have such a room. */
  hasAirAndLight: (room: Room) => boolean;
}

export function writeHeating(fileName: string, design: Design, { radiatorsPerRoom, hasAirAndLight }: Services): string {
  const out = new StepWriter(fileName);
  const empty = design.storeys.map(({ name }) => ({ name, rooms: [] }));
  const { building, context, storeys } = writeArchitecture(out, { ...design, millimetres: true, storeys: empty });
  const pipes = new Pipework(out, context);
  const heating = out.root("IfcDistributionSystem", "Heating", "$", "$", ".HEATING.");
  out.root("IfcRelServicesBuildings", undefined, heating, list([building]));

  const boiler = pipes.add("boiler", "Boiler", [18.5, 15, 0], "B-4");
  const pump = pipes.pipe(boiler, pipes.add("pump", "Circulation pump", [18.5, 13, 1], "P-4"), "Supply pipe");
  const mainValve = pipes.add("valve", "Main valve", [17, 11, 1.5], `V-${design.firstValve}`);
  let riser: Mains = { supply: pipes.pipe(pump, mainValve, "Supply pipe"), back: boiler };
  const served: ServedStorey[] = [];
  function contain(parts: Part[], level: number): void {
    const storey = storeys[level]?.reference ?? building;
    out.root("IfcRelContainedInSpatialStructure", undefined, list(parts.map(({ reference }) => reference)), storey);
  }
  const all = design.storeys.flatMap(({ name, rooms }, level) => {
    const floor = level * STOREY_HEIGHT;
    riser = extend(pipes, riser, [RISER_X, floor + MAINS_HEIGHT], false);
    const radiators = rooms
      .flatMap((room, index) =>
        room.use === "Plant room" ? [] : radiatorsOf(room, roomNumber(level, index), floor, radiatorsPerRoom),
      )
      .sort((a, b) => Math.abs(a.at[0] - RISER_X) - Math.abs(b.at[0] - RISER_X));
    for (const [index, side] of ["west", "east"].entries()) {
      const inWing = radiators.filter(({ at }) => at[0] < RISER_X === (side === "west"));
      writeWing(
        pipes,
        riser,
        inWing,
        `${name.toLowerCase()} ${side}`,
        `V-${design.firstValve + 10 * level + index + 1}`,
      );
    }
    const servedRooms = rooms.flatMap((room, index) =>
      hasAirAndLight(room) ? servedRoom(room, roomNumber(level, index), floor) : [],
    );
    if (servedRooms.length > 0) served.push({ name, level, floor, riser, rooms: servedRooms });
    const parts = pipes.take();
    contain(parts, level);
    return parts;
  });

  const added = writeAirAndPower(pipes, pump, served);
  added.forEach((bySystem, index) => contain(Object.values(bySystem).flat(), served[index]?.level ?? 0));
  const systems: [string, Part[]][] = [
    [heating, [...all, ...added.flatMap((bySystem) => bySystem.heating)]],
    [out.root("IfcDistributionSystem", "Ventilation", "$", "$", ".VENTILATION."), added.flatMap(({ air }) => air)],
    [out.root("IfcDistributionSystem", "Electrical", "$", "$", ".ELECTRICAL."), added.flatMap(({ power }) => power)],
  ];
  for (const [system, parts] of systems) {
    pipes.attachPorts(parts);
    out.assign(
      parts.map(({ reference }) => reference),
      system,
    );
  }
  const radiators = all.filter(({ className }) => className === "IfcSpaceHeater").map(({ reference }) => reference);
  const type = out.root("IfcSpaceHeaterType", "Panel radiator", "$", "$", "$", "$", "$", ".RADIATOR.");
  out.root("IfcRelDefinesByType", undefined, list(radiators), type);
  return out.toFile(fileName);
}
