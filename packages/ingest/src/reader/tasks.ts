import { readFile } from "node:fs/promises";
import { readFactSheet } from "@sheaf/portfolio";
import type { Finding } from "@sheaf/core";
import { IfcFile, type IndexedAhead } from "@sheaf/ifc";
import {
  describeSheetLoss,
  findLostChanges,
  followUnits,
  parseLeases,
  unitsOf,
  type LeasedUnit,
  parseRenamings,
} from "@sheaf/leasing";
import {
  elementsToMeasure,
  findCourses,
  type Course,
  type PlacedCourse,
  FindingLog,
  linkBuilding,
  linkFeeds,
  type FeedLinks,
  positionsOn,
  type FloorPlan,
  type Layout,
  type Links,
  type Position,
} from "@sheaf/model";
import { derive, type Derived } from "../derive/derive.ts";
import { regroup } from "../derive/regroup.ts";
import { readModel, type FileInput, type ReadInput, type ReadModel } from "../read/read-model.ts";
import { restoreReading, saveReading } from "../read/saved-reading.ts";
import { parseModels, type StoredModel } from "../read/stored-layouts.ts";
import { parseJson, readSnapshot } from "../stored-json.ts";
import { writeIfcWithSheet, type Exported } from "../write-ifc.ts";
import type { Emit } from "./protocol.ts";

async function withIfcFile<Result>(
  { path, entry, encoding, limits }: FileInput,
  read: (file: IfcFile) => Result | Promise<Result>,
): Promise<Result> {
  const file = await IfcFile.open(path, { entry, encoding, limits, findings: new FindingLog() });
  try {
    return await read(file);
  } finally {
    file.close();
  }
}

/** What a reader does with IFC files. Such work would hold up an event loop, and on a bad file it might never end. */
export class ReaderTasks {
  private lastRead: ReadModel | undefined;

  /** `ahead` is offered to the first `read` only, so that its memory is freed. */
  constructor(
    private readonly emit: Emit,
    private ahead?: IndexedAhead,
  ) {}

  async read(input: ReadInput): Promise<void> {
    const { ahead } = this;
    this.ahead = undefined;
    this.lastRead = await readModel(input, this.emit, ahead);
  }

  /** Goes on with the model that `read` has read. */
  async derive(_input: undefined): Promise<Derived & { reading: Uint8Array | undefined }> {
    const read = this.lastRead;
    if (!read) throw new Error("There is no model to derive from.");
    this.lastRead = undefined;
    return { ...(await derive(read, this.emit)), reading: saveReading(read) };
  }

  /** Applies a share sheet to a saved reading. */
  async regroup({ reading, ...input }: Omit<ReadInput, "path"> & { reading: Uint8Array }): ReturnType<typeof regroup> {
    const read = await restoreReading(reading, input);
    return read && regroup(read);
  }

  async findings(input: ReadInput): Promise<Finding[]> {
    const { facts } = await derive(await readModel(input, discard), discard);
    return facts.findings;
  }

  floorPlans(input: FileInput): Promise<FloorPlan[]> {
    return withIfcFile(input, (file) => file.floorPlans());
  }

  layout(input: FileInput & { proxies: number[] }): Promise<Layout> {
    return withIfcFile(input, (file) => file.layout({ proxies: input.proxies }));
  }

  positions(input: FileInput & { elements: number[] }): Promise<[number, Position][]> {
    return withIfcFile(input, async (file) => [...(await file.positions(input.elements))]);
  }

  courses(input: FileInput): Promise<Course[]> {
    return withIfcFile(input, (file) => file.courses());
  }

  /** `courses` has each model's, gzipped. */
  async findCourses(input: {
    models: StoredModel[];
    courses: (Uint8Array | undefined)[];
    model: number;
    stepId: number;
  }): Promise<PlacedCourse[]> {
    const courses = await Promise.all(input.courses.map(async (bytes) => (bytes ? parseJson<Course[]>(bytes) : [])));
    return findCourses(await parseModels(input.models), courses, input.model, input.stepId);
  }

  async elementsToMeasure(models: StoredModel[]): Promise<number[][]> {
    return elementsToMeasure((await parseModels(models)).map(({ layout }) => layout));
  }

  /** Links the models of one building. */
  async links(models: StoredModel[]): Promise<Links[]> {
    return linkBuilding(await parseModels(models));
  }

  /** Links the elements of one building to the boards that they name. Each model that has `feeds` gives its snapshot's path. */
  async feedLinks(snapshots: (string | undefined)[]): Promise<FeedLinks[]> {
    const feeds = [];
    for (const path of snapshots) feeds.push(path === undefined ? undefined : (await readSnapshot(path)).feeds);
    return linkFeeds(feeds);
  }

  async positionsOn({
    models,
    of,
    on,
  }: {
    models: StoredModel[];
    of: number;
    on: number;
  }): Promise<[number, Position][]> {
    return positionsOn(await parseModels(models), of, on);
  }

  async factSheet({ name, path, ...options }: FileInput & { name: string }): ReturnType<typeof readFactSheet> {
    return readFactSheet(name, await readFile(path), options);
  }

  /** Gives a model's leases as they are in the revision of this snapshot. */
  async followUnits(input: { leases: string; snapshot: string; renamings?: string }): Promise<LeasedUnit[]> {
    return followUnits(
      parseLeases(input.leases),
      unitsOf(await readSnapshot(input.snapshot)),
      parseRenamings(input.renamings),
    );
  }

  /** Takes the paths of three snapshots. */
  async lostChanges([base = "", current = "", next = ""]: (string | undefined)[]): Promise<string[]> {
    return findLostChanges(await readSnapshot(base), await readSnapshot(current), await readSnapshot(next));
  }

  async sheetLoss(snapshot: string): Promise<string | undefined> {
    return describeSheetLoss(await readSnapshot(snapshot));
  }

  globalIds(input: FileInput): Promise<string[]> {
    return withIfcFile(input, (file) => file.globalIds());
  }

  export(input: ReadInput & { output: string }): Promise<Exported> {
    return writeIfcWithSheet(input, input.output);
  }
}

const discard: Emit = () => Promise.resolve();
