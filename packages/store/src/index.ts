export { FileStore } from "./file-store.ts";
export { floorPlansKeyOf } from "./keys.ts";
