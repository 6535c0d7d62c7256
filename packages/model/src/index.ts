export { differenceOf, intersectionOf, unionOf } from "./building/clipping.ts";
export { movesNothing } from "./building/conversion.ts";
export { Extent } from "./building/extent.ts";
export {
  type Conversion,
  type Footprint,
  type Layout,
  type LayoutElement,
  type LayoutObject,
  type Point,
  type Position,
} from "./building/layout.ts";
export { findCourses, type Course, type PlacedCourse } from "./building/passages.ts";
export { linkBuilding, positionsOn } from "./building/link-building.ts";
export { APART_METRES, elementsToMeasure } from "./building/repeated-objects.ts";
export {
  countLetSpaces,
  locatedInProperties,
  needsLayouts,
  NO_LINKS,
  type BuildingModel,
  type LayoutCounts,
  type Link,
  type Links,
} from "./building/links.ts";
export { AnswerFindingCollector, type AnswerFinding, type AnswerFindingCode } from "./answer-findings.ts";
export { DIFF_COLUMNS, diffSnapshots, type DiffRow } from "./diff.ts";
export { FindingLog, type SavedFindings } from "./finding-log.ts";
export type { FloorPlan } from "./floor-plan.ts";
export { checkAmbiguousArea, checkAreas, checkExcludedInZone } from "./floor/area-rules.ts";
export { floorTotals } from "./floor/floor-totals.ts";
export { measureOverlaps, type MeasuredRoom } from "./floor/measure-overlaps.ts";
export { OverlapScope } from "./floor/overlap-scope.ts";
export { Floor, type SpaceFacts } from "./floor/floor.ts";
export {
  describe,
  firstFreeStepId,
  isA,
  isEquipment,
  isSystem,
  withoutMembers,
  type Origin,
  type RemovedMembers,
  isSpace,
  type EdgeType,
  type IfcClass,
  type IfcObject,
  type Model,
  type Properties,
  type Relationship,
  type Scalar,
  type SchemaName,
  type RuleValues,
  type Value,
} from "./model.ts";
export { matchObjects } from "./match-objects.ts";
export { Nesting } from "./nesting.ts";
export type { Connection, PortPair } from "./network/connections.ts";
export { classByType, elementTypeOf, isUnitary, markedUnitaryType, type ElementType } from "./network/element-types.ts";
export { MEDIA, mediaOfPort, mediaOfSystem, type Medium } from "./network/medium.ts";
export type { DoubtReason } from "./network/doubts.ts";
export { checkNetworks } from "./network/network-rules.ts";
export { USUAL_ROLES, type Role } from "./network/roles.ts";
export { schematicOf, type Schematic } from "./network/schematic.ts";
export { splitByMedium, type Networks } from "./network/split-by-medium.ts";
export { traceNetworks, type Tracing } from "./network/trace.ts";
export { OBJECT_CLASSES } from "./object-classes.ts";
export {
  MAX_REGROUPED_EDGES,
  NO_SYSTEM_FACTS,
  READER_VERSION,
  type SystemFacts,
  type EdgeRun,
  type Measure,
  type NodeBatch,
  type NodeChange,
  type Regrouping,
  type RevisionFacts,
} from "./revision.ts";
export { checkModel, unsetInfiniteWeights } from "./rules.ts";
export {
  fileModelOf,
  modelOf,
  stepsOf,
  takeSnapshot,
  type Binding,
  type Snapshot,
  type SnapshotObject,
  type SnapshotSheet,
  type SnapshotStep,
  type SnapshotSystemRow,
} from "./snapshot.ts";
export { ruleValuesOf, type ObjectProperties } from "./rule-values.ts";
export { isGlobalId, stableGlobalId } from "./global-id.ts";
export { countWithoutBoard, findFeeds, type FeedDoubt, type Feeds } from "./systems/feeds.ts";
export { assignFromProperties, panelOfCircuit } from "./systems/from-properties.ts";
export { fedByProperties, linkFeeds, type FeedLinks } from "./systems/link-feeds.ts";
export { SystemPropertyReader, systemKey, type NamedSystems } from "./systems/named-systems.ts";
export { exportedSystems } from "./systems/exported-systems.ts";
export { checkSystemRows } from "./systems/system-rules.ts";
export { findLoads } from "./systems/panels.ts";
export { SystemAssignments, type SystemChanges } from "./systems/system-assignments.ts";
export { useOfRoom, useOfText } from "./uses/use-of-room.ts";
export { USE_GROUPS, useGroupOf, USES, type Use, type UseGroup } from "./uses/uses.ts";
export { RoomUses } from "./uses/room-uses.ts";
export { roomChanges, roomTotals, type RoomTotals } from "./room-changes.ts";
export { areaInDoubt } from "./floor/area-in-doubt.ts";
export { weighModel } from "./weigh-model.ts";
export type { Membership } from "./weights.ts";
export { zoneArea } from "./zone-area.ts";
export type { Vertex } from "./nesting.ts";
export { FIRST_FURTHER_ID, stepIdOfRow, WORKSHEETS, type WorksheetName } from "./workbook-rows.ts";
