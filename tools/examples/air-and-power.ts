// The ventilation and the electrics of the engineer's file. They meet its heating in a coil, and in the pump's cable.
import type { Mains, Part, Pipework, Position } from "./pipework.ts";

/** A room that gets a diffuser and a lamp, at a point under its ceiling. */
export interface ServedRoom {
  number: string;
  at: Position;
}

export interface ServedStorey {
  name: string;
  level: number;
  /** The height of its floor, in metres. */
  floor: number;
  riser: Mains;
  rooms: ServedRoom[];
}

/** The new parts of one storey, by the system that they belong to. */
export type PartsBySystem = Record<"heating" | "air" | "power", Part[]>;

/** An air handler with twin fans, a fire damper and a heating coil, and a diffuser in each room. */
function writeVentilation(pipes: Pipework, { level, floor, rooms }: ServedStorey): { coil: Part; fans: Part[] } {
  const duct = (from: Part, to: Part): Part => pipes.pipe(from, to, "Supply duct", "air");
  const at = (x: number, y: number): Position => [x, y, floor + 2];
  const handler = pipes.add("airHandler", "Air handler", at(19, 14), `A-4${level}`);
  const split = duct(handler, pipes.add("ductTee", "Duct tee", at(19, 13)));
  const joined = pipes.add("ductTee", "Duct tee", at(19, 11.5));
  const fans = [1, 2].map((number) =>
    pipes.add("fan", `Supply fan ${number}`, at(18 + 0.6 * number, 12.3), `F-4${level}${number}`),
  );
  for (const fan of fans) duct(duct(split, fan), joined);
  const coil = duct(joined, pipes.add("coil", "Heating coil", at(19, 10.8), `C-4${level}`));
  let main = duct(coil, pipes.add("damper", "Fire damper", at(19, 10.1), `D-4${level}`));
  for (const [index, { number, at: position }] of rooms.entries()) {
    if (index < rooms.length - 1) main = duct(main, pipes.add("ductTee", "Duct tee", [position[0], 8.8, position[2]]));
    duct(main, pipes.add("diffuser", `Diffuser ${number}`, position));
  }
  return { coil, fans };
}

function writeCoilCircuit(pipes: Pipework, { level, floor, riser }: ServedStorey, coil: Part): void {
  const supplyValve = pipes.add("valve", "Supply valve, heating coil", [18, 10.6, floor + 2], `V-C${level}`);
  const returnValve = pipes.add("valve", "Return valve, heating coil", [18, 11, floor + 2], `V-C${level}R`);
  pipes.pipe(pipes.pipe(riser.supply, supplyValve, "Supply pipe"), coil, "Supply pipe");
  pipes.pipe(pipes.pipe(coil, returnValve, "Return pipe"), riser.back, "Return pipe");
}

function addBreaker(pipes: Pipework, board: Part, name: string, tag: string): Part {
  return pipes.join(board, pipes.add("breaker", `Breaker, ${name}`, board.at, tag), "power");
}

/** A sub-board with one breaker for the lamps, and one for both fans. */
function writeSubBoard(
  pipes: Pipework,
  mainBoard: Part,
  { name, level, floor, rooms }: ServedStorey,
  fans: Part[],
): void {
  const cable = (from: Part, to: Part): Part => pipes.pipe(from, to, "Cable", "power");
  const feeder = addBreaker(pipes, mainBoard, name.toLowerCase(), `Q-4${level}`);
  const board = cable(
    feeder,
    pipes.add("board", `Sub-board, ${name.toLowerCase()}`, [16.5, 13, floor + 1.2], `E-4${level}`),
  );
  const lighting = addBreaker(pipes, board, "lighting", `Q-4${level}1`);
  for (const { number, at } of rooms) cable(lighting, pipes.add("lamp", `Lamp ${number}`, [at[0] + 1.5, at[1], at[2]]));
  const fanBreaker = addBreaker(pipes, board, "supply fans", `Q-4${level}2`);
  for (const fan of fans) cable(fanBreaker, fan);
}

/** Puts the heating's pump on a breaker, and gives each of these storeys air and light. */
export function writeAirAndPower(pipes: Pipework, pump: Part, storeys: ServedStorey[]): PartsBySystem[] {
  const mainBoard = pipes.add("board", "Main board", [16.5, 15, 1.2], "E-4");
  pipes.pipe(addBreaker(pipes, mainBoard, "circulation pump", "Q-4P"), pump, "Cable", "power");
  const inPlantRoom = pipes.take();
  return storeys.map((storey, index) => {
    const { coil, fans } = writeVentilation(pipes, storey);
    const air = pipes.take();
    writeCoilCircuit(pipes, storey, coil);
    const heating = pipes.take();
    writeSubBoard(pipes, mainBoard, storey, fans);
    return { heating, air, power: [...(index === 0 ? inPlantRoom : []), ...pipes.take()] };
  });
}
