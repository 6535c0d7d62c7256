import type { Settings } from "@sheaf/core/node";

export interface Launch {
  settings: Settings;
  /** The server's own folder in the home. */
  folder: string;
  port: number;
  password: string;
  say: (line: string) => void;
  /** These lines are added to the configuration for this one start. */
  extraSettings?: string[];
}

/** What is known of a server before its port and password are chosen. */
export type ServerContext = Omit<Launch, "port" | "password">;

/** How to start one kind of local server. */
export interface Recipe {
  title: string;
  /** The server's log matches this once it takes connections. */
  readyLine: RegExp;
  /** Fetches and configures the server, and gives its command line. */
  prepare(launch: Launch): Promise<[string, ...string[]]>;
  /** Says what to do about a failed start, if the log shows a known cause. */
  adviceFor?(log: string, folder: string): string | undefined;
}
