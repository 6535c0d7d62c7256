import type { Settings } from "@sheaf/core/node";

export interface Launch {
  settings: Settings;
  /** The server's own folder in the home. */
  folder: string;
  port: number;
  password: string;
  say: (line: string) => void;
}

/** How to start one kind of local server. */
export interface Recipe {
  title: string;
  /** What its log says once it takes connections. */
  readyLine: RegExp;
  /** Fetches and configures it, and gives its command line. */
  prepare(launch: Launch): Promise<[string, ...string[]]>;
}
