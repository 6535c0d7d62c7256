import type { Queries } from "./queries.js";

export type { Queries };
export type QueryName = keyof Queries;

export interface ConnectOptions {
  /** Settings such as SHEAF_HOME, NEO4J_URI and REDIS_URL. They override the process's own environment. */
  settings?: Record<string, string | undefined>;
  /** Hears of the local servers being fetched and started. */
  onProgress?: (line: string) => void;
}

export interface ImportOptions {
  /** `default` unless given. */
  portfolio?: string;
  /** The file's name unless given. */
  model?: string;
  /** The path of a share sheet. */
  shares?: string;
  force?: boolean;
  /** Only queue the file, for a worker elsewhere. */
  detach?: boolean;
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
  error?: { code: string; message: string };
}

export interface Answer<Row> {
  rows: Row[];
  /** What the command prints on standard error, such as that a model has errors. Show them to whoever acts on the rows. */
  warnings: string[];
}

/** A method that fails rejects with an Error whose `code` is one of the command's. */
export interface Sheaf {
  /** Imports a file or a folder. There is a result for each model, and a bad file is a result with an `error`. */
  import(path: string, options?: ImportOptions): Promise<ImportResult[]>;
  query<Name extends QueryName>(
    name: Name,
    ...parameters: object extends Queries[Name]["parameters"]
      ? [parameters?: Queries[Name]["parameters"]]
      : [parameters: Queries[Name]["parameters"]]
  ): Promise<Answer<Queries[Name]["row"]>>;
  /** Closes the connections. Local servers stay up until `sheaf down`. */
  close(): Promise<void>;
}

/** Connects to the servers that the settings name, or starts the local ones. */
export declare function connect(options?: ConnectOptions): Promise<Sheaf>;
