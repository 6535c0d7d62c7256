export { watchDiskRoom } from "./disk-room.ts";
export { ensureServers, repairNeo4j, restartCrashedServers, restartNeo4j, stopServers } from "./local-servers.ts";
export { serverStates, type Servers, type ServerState } from "./server-states.ts";
