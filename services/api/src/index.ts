export { checkAddress } from "./guards.ts";
export { describeApi, startApi } from "./server.ts";
