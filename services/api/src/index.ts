export { describeApi, startApi } from "./server.ts";
