// Short names for what the HTTP API answers. All of it comes from the API's own description.
import type { components, operations, paths } from "./schema.generated.ts";

type Schemas = components["schemas"];
type JsonOf<Operation> = Operation extends { responses: { 200: { content: { "application/json": infer Body } } } }
  ? Body
  : never;
type RowOf<Operation> = JsonOf<Operation> extends (infer Item)[] ? Item : never;

/** A row of each query, by the query's name. */
export type Rows = {
  [Path in keyof paths as Path extends `/api/queries/${infer Name}` ? Name : never]: RowOf<paths[Path]["get"]>;
};

export type Revision = RowOf<operations["listRevisions"]>;
export type FactSheetRow = RowOf<operations["listFactSheets"]>;
export type DumpTable = operations["dumpTable"]["parameters"]["path"]["table"];
export type PortfolioRow = RowOf<operations["listPortfolios"]>;
export type DashboardTotals = JsonOf<operations["getDashboardTotals"]>;
export type AreaBars = JsonOf<operations["getDashboardArea"]>;
export type TenantBars = JsonOf<operations["getDashboardTenants"]>;
export type JobRow = RowOf<operations["listJobs"]>;
export type Health = JsonOf<operations["getHealth"]>;
export type Answer<Item> = Omit<Schemas["Answer"], "rows"> & { rows: Item[] };
export type Job = Schemas["Job"];
export type Query = Schemas["Query"];
export type Storey = Schemas["FloorPlan"];
export type Point = Storey["spaces"][number]["rings"][number][number];
export type Letting = Schemas["Letting"];
export type LettingEdit = operations["previewLetting"]["requestBody"]["content"]["application/json"]["edits"][number];
export type Schematic = Schemas["Schematic"];
export type Passage = Schemas["Passage"];
export type Position = RowOf<operations["getPositions"]>;
export type EventRow = RowOf<operations["listEvents"]>;
export type TokenRow = RowOf<operations["listTokens"]>;
export type MadeToken = operations["createToken"]["responses"][201]["content"]["application/json"];
export type LeaseRow = RowOf<operations["listLeases"]>;
export type LeasesResult = JsonOf<operations["setLeases"]>;
export type ChargeMatrix = JsonOf<operations["getChargeMatrix"]>;
export type ChargeRequest = operations["getChargeMatrix"]["requestBody"]["content"]["application/json"];
export type Occupancy = JsonOf<operations["getDashboardOccupancy"]>;
export type RestoreNotes = JsonOf<operations["describeRestore"]>;
export type SpacesEdit = Extract<LettingEdit, { spaces: unknown }>;
