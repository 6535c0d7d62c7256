import type { Finding } from "@sheaf/core";
import type { LayoutCounts } from "./building/links.ts";
import type { AnswerFinding } from "./answer-findings.ts";
import type { FloorTotals } from "./floor/floor-totals.ts";
import type { RoomTotals } from "./room-changes.ts";
import type { EdgeType, Properties } from "./model.ts";

/** Nodes on their way to the graph. What many of them share travels once. */
export interface NodeBatch {
  labels: (readonly string[])[];
  sets: Properties[];
  /**
   * Each node is its step id, its index in `labels`, its own values, and its indexes in `sets`. No key occurs twice
   * among a node's values and sets.
   */
  nodes: [number, number, Properties, number[]][];
}

/** Values for nodes that are written already. */
export interface NodeChange {
  stepIds: number[];
  properties: Properties;
}

/** Edges that share their type, their end and their values. */
export interface EdgeRun {
  type:
    | EdgeType
    | "MEMBER_OF"
    | "COVERS"
    | "CONNECTED_TO"
    | "DEPENDS_ON"
    | "SHUTS_OFF"
    | "BOARD_OF"
    | "LOCATED_IN"
    | "FED_BY"
    | "SHARES_PANEL";
  starts: number[];
  end: number;
  properties: Properties;
}

/** A regrouping is one transaction. Past this many edges, the model is written anew in batches. */
export const MAX_REGROUPED_EDGES = 200_000;

/** How a revision's graph differs from that of another with the same file, whatever share sheet that one has. */
export interface Regrouping {
  /** The groups whose members a sheet can change: the zones, and all that hold a zone or a space. */
  groups: number[];
  /** The spaces that are outdoors unless a sheet excludes them. Any other that a sheet can exclude is a room. */
  outdoor: number[];
  /** The zones that only the sheet names. */
  nodes: NodeBatch[];
  changes: NodeChange[];
  /** All COVERS edges, and all ASSIGNED_TO and MEMBER_OF edges into those groups and zones. */
  edges: EdgeRun[];
}

/** A numeric property, which a rollup can add up. */
export interface Measure {
  name: string;
  /** The SI unit, which is empty for a plain number. */
  unit: string;
  objects: number;
}

/** What a revision keeps of the systems that its file does not assign. */
export interface SystemFacts {
  /** How many systems only properties name. */
  fromProperties: number;
  /** The names of those that only the share sheet names. */
  fromSheet: string[];
  hasSystemRows: boolean;
  /** Whether its snapshot has `feeds`. */
  hasFeeds: boolean;
  /** How many lamps, sockets and appliances no board is known for, where others name theirs. */
  withoutBoard: number;
  /** The step ids of the proxies that are in such a system or name a board. They are located as distribution elements are. */
  proxies: number[];
}

export const NO_SYSTEM_FACTS: SystemFacts = {
  fromProperties: 0,
  fromSheet: [],
  hasSystemRows: false,
  hasFeeds: false,
  withoutBoard: 0,
  proxies: [],
};

/** What reading a file finds out besides its nodes and edges. */
export interface RevisionFacts {
  schema: string;
  objects: number;
  groups: number;
  /** The step ids of the file's IfcProjects. */
  projects: number[];
  memberships: number;
  findings: Finding[];
  answerFindings: AnswerFinding[];
  measures: Measure[];
  floorTotals: FloorTotals;
  roomTotals: RoomTotals;
  /** The part of the floor area that findings put in doubt, in m². */
  areaInDoubt: number;
  layoutCounts: LayoutCounts;
  /** The number of the model's terminals that are in one of its own spaces. */
  locatedTerminals: number;
  /** The zones that only the share sheet names. */
  sheetZones: string[];
  systems: SystemFacts;
  /** How many of the file's assignments to zones the share sheet has no row for. */
  keptFromFile: number;
  /** The mark of the download that the share sheet was made from, if it has one. */
  sheetMark?: string;
  hasEmptySheet?: boolean;
}

/** Raise this whenever the same file and sheet would give another graph: `refresh` and the next import then read each file again. */
export const READER_VERSION = 6;
