// The example buildings and their tenants are invented.
import { writeArchitecture } from "./architecture.ts";
import { box, type Design, type Room } from "./design.ts";
import { writeLoads, writeSystems, writeTenants } from "./groups.ts";
import { writeHeating } from "./heating.ts";
import { StepWriter } from "./step-writer.ts";

const ALDER = "Alder & Finch";
const BAKERY = "Brioche Bakery";
const CLINIC = "Canal Clinic";
const DYNAMO = "Dynamo Labs";

/** Two wings on a corridor, with the stair and services between them. */
export function officeFloor(west: string | undefined, east: string | undefined, westShare: number): Room[] {
  const common =
    west && east
      ? west === east
        ? west
        : { [west]: westShare, [east]: Number((1 - westShare).toFixed(2)) }
      : undefined;
  return [
    {
      use: "Open office",
      holders: west,
      outline: [
        [0.1, 0.1],
        [12.9, 0.1],
        [12.9, 6.9],
        [4.9, 6.9],
        [4.9, 9.4],
        [0.1, 9.4],
      ],
    },
    { use: "Meeting room", holders: west, outline: box(0, 9.5, 7, 16) },
    { use: "Corridor", holders: common, outline: box(5, 7, 27, 9.5) },
    { use: "Office", holders: west, outline: box(7, 9.5, 12, 16) },
    { use: "Stair", outline: box(12, 9.5, 16, 16) },
    { use: "Washrooms", holders: common, outline: box(16, 9.5, 20, 16) },
    { use: "Kitchen", holders: common, outline: box(13, 0, 18, 7) },
    { use: "Office", holders: east, outline: box(18, 0, 23, 7) },
    {
      use: "Studio",
      holders: east,
      outline: [
        [23.1, 0.1],
        [29.5, 0.1],
        [32.9, 3.5],
        [32.9, 9.4],
        [27.1, 9.4],
        [27.1, 6.9],
        [23.1, 6.9],
      ],
    },
    { use: "Office", holders: east, outline: box(20, 9.5, 26, 16) },
    { use: "Meeting room", holders: east, outline: box(26, 9.5, 33, 16) },
  ];
}

function shopFloor(west: string | undefined, east: string | undefined, lobby: Room["holders"]): Room[] {
  return [
    { use: "Shop", holders: west, outline: box(0, 0, 13, 9.5) },
    { use: "Workroom", holders: west, outline: box(0, 9.5, 12, 16) },
    { use: "Lobby", holders: lobby, outline: box(13, 0, 20, 9.5) },
    { use: "Stair", outline: box(12, 9.5, 16, 16) },
    { use: "Plant room", outline: box(16, 9.5, 20, 16) },
    {
      use: "Reception",
      holders: east,
      outline: [
        [20.1, 0.1],
        [29.5, 0.1],
        [32.9, 3.5],
        [32.9, 9.4],
        [20.1, 9.4],
      ],
    },
    { use: "Consulting room", holders: east, outline: box(20, 9.5, 26, 16) },
    { use: "Consulting room", holders: east, outline: box(26, 9.5, 33, 16) },
  ];
}

const DESIGNS: Record<string, Design> = {
  "harbour-house.ifc": {
    name: "Harbour House",
    statesAreas: true,
    firstValve: 100,
    storeys: [
      {
        name: "Ground floor",
        rooms: shopFloor(BAKERY, CLINIC, { [BAKERY]: 0.1, [CLINIC]: 0.2, [ALDER]: 0.45, [DYNAMO]: 0.25 }),
      },
      { name: "First floor", rooms: officeFloor(ALDER, DYNAMO, 0.6) },
      { name: "Second floor", rooms: officeFloor(ALDER, ALDER, 1) },
    ],
  },
  "mill-yard.ifc": {
    name: "Mill Yard",
    millimetres: true,
    statesAreas: false,
    firstValve: 200,
    storeys: [
      {
        name: "Ground floor",
        rooms: officeFloor(DYNAMO, CLINIC, 0.55).map((room) =>
          room.use === "Stair" ? { ...room, use: "Plant room" } : room,
        ),
      },
      { name: "First floor", rooms: officeFloor(DYNAMO, ALDER, 0.5) },
    ],
  },
  // Like most exports, this one has rooms and no zones. Its tenants are in station-court-shares.csv.
  "station-court.ifc": {
    name: "Station Court",
    statesAreas: true,
    firstValve: 300,
    storeys: [{ name: "Ground floor", rooms: shopFloor(undefined, undefined, undefined) }],
  },
};

const EIDER = "Eider Architects";
const FULMAR = "Fulmar Books";
const GANNET = "Gannet Games";

/** Quay Works comes as two files, as real buildings do. */
const QUAY_WORKS: Design = {
  name: "Quay Works",
  statesAreas: true,
  firstValve: 400,
  storeys: [
    { name: "Ground floor", rooms: shopFloor(FULMAR, GANNET, { [FULMAR]: 0.3, [GANNET]: 0.45, [EIDER]: 0.25 }) },
    { name: "First floor", rooms: officeFloor(EIDER, GANNET, 0.6) },
  ],
};

const FACTS = `building,where,region,built,use
harbour-house.ifc,,North,1994,
Quay Works,,North,2016,
mill-yard.ifc,,South,1908,
station-court.ifc,,South,1971,
station-court.ifc,longName = Workroom,,,catering
`;

const SHEET = `zone,member,share
Lettable,${BAKERY},
Lettable,${CLINIC},
${BAKERY},Shop,
${BAKERY},Workroom,
${CLINIC},Reception,
${CLINIC},0.07,
${CLINIC},0.08,
${BAKERY},Lobby,by area
${CLINIC},Lobby,by area
${BAKERY},Plant room,70%
${CLINIC},Plant room,30%
`;

export function writeBuilding(fileName: string, design: Design): string {
  const out = new StepWriter(fileName);
  const built = writeArchitecture(out, design);
  writeTenants(out, built);
  writeSystems(out, built, design);
  writeLoads(out);
  return out.toFile(fileName);
}

/** An architect's file: rooms and tenants, and no systems. */
export function writeRooms(fileName: string, design: Design): string {
  const out = new StepWriter(fileName);
  writeTenants(out, writeArchitecture(out, design));
  return out.toFile(fileName);
}

export function exampleFiles(): [string, string][] {
  const models = Object.entries(DESIGNS).map(([name, design]): [string, string] => [
    `examples/${name}`,
    writeBuilding(name, design),
  ]);
  return [
    ...models,
    ["examples/quay-works-rooms.ifc", writeRooms("quay-works-rooms.ifc", QUAY_WORKS)],
    [
      "examples/quay-works-heating.ifc",
      writeHeating("quay-works-heating.ifc", QUAY_WORKS, {
        radiatorsPerRoom: 1,
        hasAirAndLight: ({ holders }) => holders === FULMAR,
      }),
    ],
    ["examples/station-court-shares.csv", SHEET],
    ["examples/facts.csv", FACTS],
  ];
}
