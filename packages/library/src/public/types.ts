// The types of `import "sheaf"`. They ship as they are, beside those of the queries, so they import nothing else.
import type { Queries } from "@sheaf/queries";

export type { Queries };
export type QueryName = keyof Queries;

export interface ConnectOptions {
  /** Settings such as SHEAF_HOME, NEO4J_URI and REDIS_URL. They override the process's own environment. */
  settings?: Record<string, string | undefined>;
  /** Hears of the local servers being fetched and started, and of what holds up a job that is waited for. */
  onProgress?: (line: string) => void;
}

export interface ImportOptions {
  /** `default` unless given. */
  portfolio?: string;
  /** The file's name unless given. */
  model?: string;
  /** The path of a share sheet. */
  shares?: string;
  /** The code page, such as windows-1251, of a file or sheet that declares none. It stays with the model. */
  encoding?: string;
  /** The building that these files are parts of. It stays with each model; null makes a model a building by itself again. */
  building?: string | null;
  force?: boolean;
  /** More than ten files at once are low, and fewer are normal, unless this is given. */
  priority?: "high" | "normal" | "low";
  /** Also take the COBie workbooks in a folder. */
  cobie?: boolean;
  /** Only queue the file, for a worker elsewhere. */
  detach?: boolean;
}

/** A model is removed where its file has gone, and renamed where that has come under another name. */
export type MirrorResult = Omit<ImportResult, "status"> & {
  status: ImportResult["status"] | "removed";
  renamedFrom?: string;
};

export type FactSheetRow = {
  portfolio: string;
  name: string;
  rows: number;
  keys: string[];
  setAt: string;
  sha256: string;
};

export interface FactsResult {
  /** The sheet's name. */
  file: string;
  portfolio: string;
  status: "done" | "queued" | "failed";
  job?: string;
  facts?: {
    rows: number;
    keys: string[];
    /** How many buildings and objects its rows pick. */
    buildings: number;
    objects: number;
    /** The numbers of the rows that pick nothing. */
    idleRows: number[];
    /** The uses that no word list knows, and that count as usable. */
    unknownUses: string[];
    ownUses: string[];
    replacedRows?: number;
  };
  error?: { code: string; message: string };
}

export interface ImportResult {
  file: string;
  portfolio: string;
  model: string;
  status: "imported" | "unchanged" | "queued" | "failed";
  /** The job's id. */
  job?: string;
  revision?: number;
  findings?: { total: number; errors: number; warnings: number };
  /** Given where the model's building was linked anew: how many elements are in a room, and how many rooms and elements are repeats. */
  building?: {
    name: string;
    models: number;
    located: number;
    repeats: number;
    repeatedElements?: number;
    warnings: Warning[];
  };
  error?: { code: string; message: string };
}

export interface Warning {
  code: string;
  message: string;
}

export interface Warned {
  /** What the command prints on standard error, such as that a model has errors. Show them to whoever acts on the result. */
  warnings: string[];
  /** The same, each with its code apart from its message. */
  warningDetails: Warning[];
}

export interface Answer<Row> extends Warned {
  rows: Row[];
}

export interface ModelOptions {
  /** `default` unless given. */
  portfolio?: string;
}

export interface ChangeOptions extends ModelOptions {
  /** Only queue the job, for a worker elsewhere. */
  detach?: boolean;
}

export type ModelRow = {
  portfolio: string;
  model: string;
  revision: number;
  current: boolean;
  importedAt: string;
  schema: string;
  objects: number;
  groups: number;
  findings: number;
  errors: number;
  /** The share sheet's file name. */
  sheet: string | null;
  fileName: string;
  sha256: string;
  /** The code with which a later upload failed, so that this revision may be out of date. */
  uploadError: string | null;
  uploadErrorMessage: string | null;
  uploadFailedAt: string | null;
  /** Null where the model is a building by itself. */
  building: string | null;
  /** Who made the revision: a token's name, or the system's user. */
  actor: string | null;
  /** The revision that this one restores. */
  restores: number | null;
  /** What differs from the revision before: file, sheet, file and sheet, or nothing. */
  changed: string;
  uploadFailedPart: "file" | "sheet" | null;
};

export type TokenRow = {
  name: string;
  role: "read" | "write" | "admin";
  /** None stands for all. */
  portfolios: string[];
  status: "active" | "expired";
  expiresAt: string | null;
  createdAt: string;
  createdBy: string | null;
};

export type EventRow = {
  id: number;
  at: string;
  actor: string | null;
  action: "imported" | "failed" | "shares" | "facts" | "leases" | "restored" | "renamed" | "removed" | "token";
  portfolio: string | null;
  model: string | null;
  revision: number | null;
  detail: string | null;
  job: string | null;
};

export interface EventOptions {
  portfolio?: string;
  model?: string;
  /** Only the events with a higher id. */
  after?: number;
}

export interface BackupCounts {
  models: number;
  revisions: number;
  factSheets: number;
  tokens: number;
  events: number;
}

export interface BackupResult extends BackupCounts {
  madeAt: string;
  files: number;
  copiedFiles: number;
  copiedBytes: number;
  /** The files that the store has lost, each with the models or fact sheets that it is of. */
  lacking: { sha256: string; of: string[] }[];
}

export interface RecoveryResult extends BackupCounts, Pick<BackupResult, "madeAt" | "lacking"> {
  /** How many models an older Sheaf had read. Their answers may have been corrected. */
  readAnew: number;
  failed: { portfolio: string; model: string; error: { code: string; message: string } }[];
  /** This is false where running it again may bring further models. */
  isFinished: boolean;
}

export type SheetRow = {
  zone: string | null;
  member: string | null;
  share: string | number | null;
  GlobalId: string | null;
  "long name": string | null;
  storey: string | null;
  area: number | null;
  where: string | null;
  system: string | null;
  /** The revision that the sheet shows. */
  "downloaded at": string;
};

/** Days are written like 2026-07-01. Both count, and a null is open. With no tenant, the unit is vacant. */
export type Lease = { tenant: string | null; from: string | null; to: string | null };

/** `unitStepId` is null where the unit has gone. */
export type LeaseRow = Lease & { unit: string; unitStepId: number | null };

export type LeasesResult = Warned & { units: number; leases: number };

export interface ChargeOptions extends ModelOptions {
  /** The zone that directly holds the units. */
  within: string;
  /** The first and the last day. */
  from: string;
  to: string;
  /** The paths of the sheets. */
  costs: string;
  payments?: string;
  encoding?: string;
  /** The revision whose areas count; the current one unless given. */
  revision?: number;
  /** A folder for the workbook and the tenants' pages. */
  output?: string;
}

export interface ChargeResult extends Warned {
  revision: number;
  rows: { cost: string; unit: string; tenant: string; days: number; percent: number; amount: number }[];
  summary: { tenant: string; charged: number; paid: number; balance: number }[];
  /** The names of the files that were written into `output`. */
  files: string[];
}

export type DiffRow = {
  change: string;
  group: string | null;
  member: string | null;
  before: string | number | null;
  after: string | number | null;
  groupId: string | null;
  groupClass: string;
  memberId: string | null;
  memberClass: string | null;
  /** `sheet` or `property`, where the file does not state the group or the assignment. */
  source: string | null;
};

export type JobStatus = "queued" | "running" | "imported" | "unchanged" | "failed" | "done";

export type JobRow = {
  id: string;
  status: JobStatus;
  portfolio: string;
  model: string;
  stage: string | null;
  /** The code of the error with which the job failed. */
  code: string | null;
  message: string | null;
  queuedAt: string;
  finishedAt: string | null;
  attempts: number;
  /** Such as `import`. */
  kind: string;
  fileName: string | null;
  /** Who sent it, or last retried it. */
  actor: string | null;
  /** A later upload of its model was published first, and stays current. */
  superseded: boolean;
};

/** A job that is no import ends as `done`. */
export type RetryResult = Omit<ImportResult, "status"> & { status: ImportResult["status"] | "done" };

export interface FloorPlan {
  stepId: number | null;
  name: string | null;
  elevation: number | null;
  /** Outlines are in metres, with x to the east and y to the north. */
  spaces: { stepId: number; footprint: number | null; rings: [number, number][][] }[];
}

/** A segment or a fitting. Its points are in metres, on the floor plans of `spaceModel`, which has its rooms. */
export interface Passage {
  model: string;
  stepId: number;
  globalId: string | null;
  name: string | null;
  ifcClass: string;
  systems: string[];
  spaceModel: string;
  spaceStepIds: number[];
  points: [x: number, y: number, z: number][];
}

/** A network without its pipes. A `passage` stands for the segments and fittings that join its neighbours. */
export interface Schematic {
  elements: {
    stepId: number;
    globalId: string | null;
    name: string | null;
    tag: string | null;
    ifcClass: string;
    role: string;
    isCutOff: boolean;
    /** The element that was asked about stops it, and so cuts terminals off in another medium. */
    isStopped: boolean;
  }[];
  /** `medium` is pipe, fuel, air, drain, power or signal, and null where it is not known. `through` is one of the link's segments. */
  links: {
    from: number;
    to: number;
    isDirected: boolean;
    medium: string | null;
    through: { stepId: number; globalId: string | null; name: string | null } | null;
  }[];
  /** How many more elements and junctions the network has. */
  leftOut: number;
}

/**
 * A method that fails rejects with an Error whose `code` is one of the command's. A job that fails, as on a bad file, is a
 * result with an `error`.
 */
export interface Sheaf {
  /** Imports a file or a folder. There is a result for each model. */
  import(path: string, options?: ImportOptions): Promise<ImportResult[]>;
  /** Imports a folder, and removes the portfolio's models that came from it and are no longer in it. */
  mirror(folder: string, options?: Omit<ImportOptions, "model" | "shares">): Promise<MirrorResult[]>;
  /** A file's findings, without importing it. */
  check(path: string, options?: { shares?: string; encoding?: string }): Promise<Queries["findings"]["row"][]>;
  query<Name extends QueryName>(
    name: Name,
    ...parameters: object extends Queries[Name]["parameters"]
      ? [parameters?: Queries[Name]["parameters"]]
      : [parameters: Queries[Name]["parameters"]]
  ): Promise<Answer<Queries[Name]["row"]>>;
  /** Runs your own Cypher, which may only read. */
  cypher(text: string, parameters?: Record<string, unknown>): Promise<Record<string, unknown>[]>;
  /** Each model's current revision, or with `revisions` every one. */
  models(options?: { portfolio?: string; model?: string; revisions?: boolean }): Promise<ModelRow[]>;
  /** The rows of a share sheet to start from. */
  shares(model: string, options?: ModelOptions): Promise<SheetRow[]>;
  /** Gives a model the share sheet at a path. Unless forced, a download that would undo later changes is refused. */
  setShares(
    model: string,
    sheet: string,
    options?: ChangeOptions & { encoding?: string; force?: boolean },
  ): Promise<ImportResult>;
  removeShares(model: string, options?: ChangeOptions): Promise<ImportResult>;
  /**
   * Puts elements or systems into a system, or takes them out, by new rows of the model's share sheet. Each is named by its
   * GlobalId, name or tag, or by a step id like #12. A new name makes a new system.
   */
  assign(
    model: string,
    options: ChangeOptions & { system: string; add?: string[]; remove?: string[] },
  ): Promise<ImportResult>;
  /** Compares two revisions: unless they are named, the current one and the one before it. */
  diff(model: string, options?: ModelOptions & { from?: number; to?: number }): Promise<DiffRow[]>;
  /** Makes an earlier revision current again, as a new one. Without a revision, it brings back a model that `mirror` has removed. */
  restore(model: string, revision?: number, options?: ChangeOptions & { sheetOnly?: boolean }): Promise<ImportResult>;
  /** Gives a model another name. It keeps its revisions and its sheets. */
  rename(model: string, name: string, options?: ModelOptions): Promise<void>;
  /** The fact sheets of one portfolio, or of all. */
  facts(options?: { portfolio?: string }): Promise<FactSheetRow[]>;
  /** The rows of a fact sheet to start from. */
  startingFacts(options?: ModelOptions): Promise<Record<string, unknown>[]>;
  /** Gives a portfolio the fact sheet at a path, in place of any of that name. It resolves once the answers have it. */
  setFacts(sheet: string, options?: ChangeOptions & { encoding?: string }): Promise<FactsResult>;
  removeFacts(name: string, options?: ChangeOptions): Promise<FactsResult>;
  /** Writes the current revisions of one portfolio, or of all, into a folder, as one file for each table. */
  dump(
    folder: string,
    options?: { portfolio?: string; format?: "parquet" | "csv" },
  ): Promise<Warned & { tables: { table: string; path: string; rows: number }[] }>;
  /** Reads the stored files of the models that an older Sheaf imported again. There is a result for each of those. */
  refresh(options?: { portfolio?: string; model?: string; detach?: boolean }): Promise<ImportResult[]>;
  /** Writes the model's IFC to a path, with its share sheet's zones, systems and assignments in it. */
  export(
    model: string,
    output: string,
    options?: ModelOptions,
  ): Promise<Warned & { zones: number; assignments: number; systems: number }>;
  /** Writes a statement for the tenants within a zone to a path that ends in .xlsx or .html. */
  statement(
    model: string,
    output: string,
    options: ModelOptions & { within: string; cost?: number },
  ): Promise<Warned & { tenants: number; revision: number }>;
  leases(model: string, options?: ModelOptions): Promise<LeaseRow[]>;
  /** Replaces a model's leases by those of the sheet at a path. It makes no revision. */
  setLeases(model: string, sheet: string, options?: ModelOptions & { encoding?: string }): Promise<LeasesResult>;
  /** Replaces one unit's leases. With none, it is its own tenant again. */
  setUnitLeases(model: string, unit: string, leases: Partial<Lease>[], options?: ModelOptions): Promise<LeasesResult>;
  removeLeases(model: string, options?: ModelOptions): Promise<void>;
  /** Divides a period's costs among the units of a whole, and their tenants. */
  charge(model: string, options: ChargeOptions): Promise<ChargeResult>;
  /** Undefined until `sheaf worker` or `sheaf serve` has drawn them. */
  floorPlans(model: string, options?: ModelOptions): Promise<FloorPlan[] | undefined>;
  /** The network round the element with this step id. */
  schematic(model: string, stepId: number, options?: ModelOptions): Promise<Schematic>;
  /** For a room, the segments and fittings that run through it or close by. For one of those, itself. */
  passages(model: string, stepId: number, options?: ModelOptions): Promise<Passage[]>;
  /** Where the distribution elements are, in metres, on the floor plans of the model `on` or of their own. */
  positions(
    model: string,
    options?: ModelOptions & { on?: string },
  ): Promise<{ stepId: number; x: number; y: number; z: number }[]>;
  /** Deletes a model with all its revisions. */
  remove(model: string, options?: ModelOptions): Promise<void>;
  /** Newest first. */
  jobs(options?: {
    status?: JobStatus;
    kind?: string;
    portfolio?: string;
    limit?: number;
    offset?: number;
  }): Promise<JobRow[]>;
  /** One job, with its whole message. */
  job(id: string): Promise<JobRow>;
  /** Ends a waiting or running job. It then has failed with the code CANCELLED. */
  cancel(id: string): Promise<JobRow>;
  /** Runs failed jobs again. */
  retry(ids: string[] | "all", options?: { detach?: boolean }): Promise<RetryResult[]>;
  /** Drops old finished jobs, and stored files that nothing refers to. Gives how many of each. */
  prune(): Promise<{ jobs: number; files: number }>;
  /** Makes a token for the HTTP API. This is the one time that `token` is seen. `expires` is a date or a time. */
  createToken(
    name: string,
    options: { role: TokenRow["role"]; portfolios?: string[]; expires?: string },
  ): Promise<Warned & TokenRow & { token: string }>;
  tokens(): Promise<TokenRow[]>;
  revokeToken(name: string): Promise<void>;
  /** Who changed what, the oldest first. */
  events(options?: EventOptions & { limit?: number }): Promise<EventRow[]>;
  /** Calls `onEvent` with each event, once and in order, until `signal` fires. */
  followEvents(onEvent: (event: EventRow) => unknown, options: EventOptions & { signal: AbortSignal }): Promise<void>;
  /** Writes all that Sheaf holds into a folder, while imports go on. */
  backup(folder: string): Promise<BackupResult>;
  /** Rebuilds a Sheaf that has no models from such a folder. */
  recover(folder: string): Promise<RecoveryResult>;
  /** Closes the connections. Local servers stay up until `sheaf down`. */
  close(): Promise<void>;
}

/** Connects to the servers that the settings name, or starts the local ones. */
export declare function connect(options?: ConnectOptions): Promise<Sheaf>;

export interface RepairResult {
  /** The folder with a copy of the transaction log from before the cut. It is null if the log was whole. */
  logCopy: string | null;
  /** How many finished imports the queue has on record. */
  checkedImports: number;
  /** The revisions that those imports published, and that the graph lacks. */
  lostImports: { portfolio: string; model: string; revision: number }[];
}

/** Cuts a damaged end off the local Neo4j's transaction log. Call it when `connect` rejects with NEEDS_REPAIR. */
export declare function repair(options?: ConnectOptions): Promise<RepairResult>;
