import type { Settings } from "@sheaf/core/node";

export interface Launch {
  settings: Settings;
  /** The server's own folder in the home. */
  folder: string;
  port: number;
  password: string;
  say: (line: string) => void;
  /** Settings for this one start. */
  extraSettings?: string[];
}

export type Place = Omit<Launch, "port" | "password">;

/** How to start one kind of local server. */
export interface Recipe {
  title: string;
  /** What its log says once it takes connections. */
  readyLine: RegExp;
  /** Fetches and configures it, and gives its command line. */
  prepare(launch: Launch): Promise<[string, ...string[]]>;
}
