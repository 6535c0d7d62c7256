export { ensureServers, serverStates, stopServers, type Servers, type ServerState } from "./local-servers.ts";
