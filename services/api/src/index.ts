export { checkAddress } from "./guards.ts";
export { startApi } from "./server.ts";
