// These use libraries for shapes, which only the reader's process should have to load.
export { Extent } from "./extent.ts";
export { linkBuilding } from "./link-building.ts";
