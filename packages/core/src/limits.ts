import { parseEnvironment, positiveNumber, type Environment } from "./environment.ts";
import { SheafError } from "./errors.ts";

/** Each limit's setting, its default, and what it counts. */
export const LIMITS = {
  unpackedBytes: ["SHEAF_MAX_UNPACKED_BYTES", 4 * 2 ** 30, "bytes when unpacked"],
  recordBytes: ["SHEAF_MAX_RECORD_BYTES", 128 * 2 ** 20, "bytes in one record"],
  records: ["SHEAF_MAX_RECORDS", 100_000_000, "records"],
  objects: ["SHEAF_MAX_OBJECTS", 5_000_000, "objects"],
  memberships: ["SHEAF_MAX_MEMBERSHIPS", 10_000_000, "memberships"],
  groupDepth: ["SHEAF_MAX_GROUP_DEPTH", 256, "levels of groups within groups"],
  nesting: ["SHEAF_MAX_NESTING", 256, "levels of lists, XML elements or complex properties within each other"],
  propertyNames: ["SHEAF_MAX_PROPERTY_NAMES", 100_000, "distinct property names"],
  archiveModels: ["SHEAF_MAX_ARCHIVE_MODELS", 1_000, "models in one archive"],
  sheetBytes: ["SHEAF_MAX_SHEET_BYTES", 64 * 2 ** 20, "bytes in a sheet, when unpacked"],
  workbookBytes: ["SHEAF_MAX_WORKBOOK_BYTES", 256 * 2 ** 20, "bytes in a workbook's COBie worksheets, when unpacked"],
  readSeconds: ["SHEAF_MAX_READ_SECONDS", 30 * 60, "seconds to read"],
  // This one refuses no file: a full batch is sent, and the next is begun.
  batchNodes: ["SHEAF_MAX_BATCH_NODES", 2_000, "nodes in one transaction"],
} as const;

export type Limits = Record<keyof typeof LIMITS, number>;

export function readLimits(environment: Environment): Limits {
  const variables = Object.values(LIMITS).map(([setting, fallback]) => [setting, positiveNumber(fallback)] as const);
  const given = parseEnvironment(Object.fromEntries(variables), environment);
  return Object.fromEntries(Object.entries(LIMITS).map(([name, [setting]]) => [name, given[setting]])) as Limits;
}

export function limitExceeded(limits: Limits, name: keyof Limits, where = ""): SheafError {
  const [setting, , what] = LIMITS[name];
  return new SheafError(
    "LIMIT_EXCEEDED",
    `The file is past the limit of ${limits[name].toLocaleString("en")} ${what}${where}. Split it, or raise ${setting}.`,
  );
}
