export { watchDiskRoom } from "./disk-room.ts";
export { ensureServers, restartCrashedServers, restartNeo4j, stopServers, type Started } from "./local-servers.ts";
export { serverStates, type Servers, type ServerState } from "./server-states.ts";
