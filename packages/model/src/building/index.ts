// These use libraries for shapes, which only the reader's process should have to load.
export { differenceOf, intersectionOf, unionOf } from "./clipping.ts";
export { Extent } from "./extent.ts";
export { linkBuilding } from "./link-building.ts";
