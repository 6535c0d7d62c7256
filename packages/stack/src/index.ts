export { assetPath } from "./asset-path.ts";
export { ensureServers, serverStates, stopServers } from "./local-servers.ts";
export type { Neo4jAccess, ServerState, Servers } from "./local-servers.ts";
export { readSettings } from "./settings.ts";
export type { Settings } from "./settings.ts";
export { StackError } from "./stack-error.ts";
