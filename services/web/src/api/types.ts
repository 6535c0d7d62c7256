// What the page reads of the HTTP API's answers.

export type ModelKey = Record<"portfolio" | "model", string>;
export type Row = Record<string, unknown>;

/** The columns that come with a named object, such as `group`. */
type Named<Name extends string> = Record<Name | `${Name}Id`, string | null> &
  Record<`${Name}Class`, string> &
  Record<`${Name}StepId`, number>;
type Numbers<Names extends string> = Record<Names, number | null>;
type Gaps = Record<"missing" | "undefinedWeights", number>;

interface Columns {
  portfolio: Record<"groups" | "spaces" | "missing" | "findings" | "errors", number> & Numbers<"area" | "zonedArea">;
  groups: Named<"group"> & Record<"directMembers" | "members", number> & { predefinedType: string | null };
  tree: Named<"parent"> & Named<"child"> & { factor: number | null; cycle: boolean };
  members: Named<"group"> & Named<"member"> & Numbers<"weight" | "area"> & { depth: number };
  "groups-of": Named<"group"> & Named<"member"> & { weight: number | null; route: string[] };
  search: Named<"member"> & Record<"longName" | "tag", string | null> & { groups: number };
  allocation: Named<"space"> & Record<"longName" | "areaSource", string | null> & Numbers<"area">;
  rollup: Named<"group"> & Gaps & { total: number | null; counted: number };
  measures: { measure: string; unit: string | null };
  "rental-shares": Named<"group"> & Gaps & Numbers<"area" | "percent">;
  "tenant-statement": Named<"group"> & Gaps & Numbers<"exclusive" | "common" | "total" | "percent" | "cost">;
  "load-combinations": Named<"group"> & Named<"member"> & Numbers<"factor" | "effectiveFactor">;
  findings: Record<"code" | "message", string> & {
    severity: "error" | "warning" | "info";
    count: number;
    stepId: number | null;
  };
}
export type Rows = { [Name in keyof Columns]: Columns[Name] & ModelKey };

export type Revision = ModelKey &
  Record<"importedAt" | "schema" | "fileName", string> & {
    revision: number;
    current: boolean;
    sheet: string | null;
    objects: number;
    errors: number;
  };

export interface Column {
  name: string;
  type?: string;
  description?: string;
}

export interface Query {
  name: string;
  question: string;
  notes: string;
  parameters: { name: string; type: string; required: boolean; description: string }[];
  columns: Column[];
  cypher: string;
}

export type Point = [number, number];

export interface Storey {
  stepId: number | null;
  name: string | null;
  spaces: { stepId: number; rings: Point[][] }[];
}

export interface Job {
  id: string;
  status: "queued" | "running" | "imported" | "unchanged" | "failed";
  progress: { stage: string; fraction?: number; detail?: string } | null;
  error: { code: string; message: string } | null;
  outcomes: (ModelKey & {
    status: string;
    revision?: number;
    superseded?: boolean;
    sheetZones?: string[];
    findings?: { errors: number };
  })[];
}
