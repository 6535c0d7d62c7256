export { FileStore } from "./file-store.ts";
export { derivedKeyOf, type DerivedKind } from "./keys.ts";
export { BackupFiles } from "./backup-files.ts";
export { moveDurably } from "./folder-backend.ts";
