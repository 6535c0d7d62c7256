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
  type Renamings,
} from "@sheaf/leasing";
import {
  elementsToMeasure,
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
import { readSnapshot } from "../stored-json.ts";
import { writeIfcWithSheet, type Exported } from "../write-ifc.ts";
import type { Emit } from "./protocol.ts";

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

  async floorPlans({ path, entry, encoding, limits }: FileInput): Promise<FloorPlan[]> {
    const file = await IfcFile.open(path, { entry, encoding, limits, findings: new FindingLog() });
    return file.floorPlans().finally(() => file.close());
  }

  async layout({ path, entry, encoding, limits, proxies }: FileInput & { proxies: number[] }): Promise<Layout> {
    const file = await IfcFile.open(path, { entry, encoding, limits, findings: new FindingLog() });
    return file.layout({ proxies }).finally(() => file.close());
  }

  async positions({
    path,
    entry,
    encoding,
    limits,
    elements,
  }: FileInput & { elements: number[] }): Promise<[number, Position][]> {
    const file = await IfcFile.open(path, { entry, encoding, limits, findings: new FindingLog() });
    return [...(await file.positions(elements).finally(() => file.close()))];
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
  async followUnits(input: { leases: string; snapshot: string; renamings?: Renamings }): Promise<LeasedUnit[]> {
    return followUnits(parseLeases(input.leases), unitsOf(await readSnapshot(input.snapshot)), input.renamings);
  }

  /** Takes the paths of three snapshots. */
  async lostChanges([base = "", current = "", next = ""]: (string | undefined)[]): Promise<string[]> {
    return findLostChanges(await readSnapshot(base), await readSnapshot(current), await readSnapshot(next));
  }

  async sheetLoss(snapshot: string): Promise<string | undefined> {
    return describeSheetLoss(await readSnapshot(snapshot));
  }

  async globalIds({ path, entry, encoding, limits }: FileInput): Promise<string[]> {
    const file = await IfcFile.open(path, { entry, encoding, limits, findings: new FindingLog() });
    try {
      return file.globalIds();
    } finally {
      file.close();
    }
  }

  export(input: ReadInput & { output: string }): Promise<Exported> {
    return writeIfcWithSheet(input, input.output);
  }
}

const discard: Emit = () => Promise.resolve();
