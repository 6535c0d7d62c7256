export { FileStore } from "./file-store.ts";
export { derivedKeyOf, type DerivedKind } from "./keys.ts";
