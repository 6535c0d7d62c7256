import { groupBy, SheafError } from "@sheaf/core";
import { describe, type IfcObject, type Relationship, type RemovedMembers } from "@sheaf/model";
import { chunksOf, slice } from "../input/byte-file.ts";
import { encodeReal, encodeString } from "../step/strings.ts";
import { dropEmptyGroups, referencesIn, type MemberLists } from "./empty-groups.ts";
import { deleteRecord, replaceMembers, type Edit, type Original } from "./record-edits.ts";

/** What a share sheet changes in a model. Step ids below zero are those of the groups that the file lacks. */
export interface Rewrite {
  groups: IfcObject[];
  added: Relationship[];
  removed: RemovedMembers;
}

export interface Rewritten {
  bytes: Iterable<Buffer>;
  /** The step ids of the groups that are left out, because they are empty and the schema has no empty groups. */
  emptyGroups: number[];
}

/** In the exported file, all is stated. Its descriptions still tell what Sheaf took from properties. */
const FROM_PROPERTIES = "Written by Sheaf from the properties of elements";

/** What IFC4 adds to the attributes of a group. */
const FURTHER_ATTRIBUTES: Record<string, string> = { IfcZone: ",$", IfcDistributionCircuit: ",$,.ELECTRICAL." };

function check({ fromXml, records }: Original, { added, groups }: Rewrite): void {
  if (fromXml)
    throw new SheafError(
      "REFUSED",
      "The model was imported as ifcXML, which Sheaf does not write. Import it as STEP (.ifc), then export it.",
    );
  const factored = added.find(({ properties }) => properties.factor !== undefined);
  if (factored && records.schema.name === "IFC2X3") {
    const group = groups.find(({ stepId }) => stepId === factored.end);
    throw new SheafError(
      "REFUSED",
      `IFC2X3 cannot hold a factor, and the share sheet has one in ${group ? describe(group) : `group #${factored.end}`}. Import the model as IFC4, or leave all shares empty.`,
    );
  }
}

/** What is to be written: the new member lists of the file's relationships, and the groups and assignments that are new. */
interface RecordChanges {
  lists: MemberLists;
  groups: IfcObject[];
  added: Relationship[];
  emptyGroups: number[];
}

function recordsFor({ records }: Original, { groups, added, removed }: Rewrite): RecordChanges {
  const isIfc2x3 = records.schema.name === "IFC2X3";
  const lists: MemberLists = new Map();
  // IFC2X3 allows a group one relationship, so there all new members join the file's, or each other.
  const byGroup = groupBy(isIfc2x3 ? added : [], ({ end }) => end);
  const joining: MemberLists = new Map([...byGroup].map(([end, same]) => [end, same.flatMap(({ starts }) => starts)]));
  const emptied = groups.map(({ stepId }) => stepId).filter((stepId) => !joining.has(stepId));
  for (const assignment of records.read(records.idsOf("IfcRelAssignsToGroup"))) {
    const [group = NaN] = records.targets(assignment, "RelatingGroup");
    const listed = referencesIn(assignment.list("RelatedObjects"));
    const mayJoin = assignment.misfits.length === 0 && assignment.get("Factor") === null && listed.length > 0;
    const joiners = mayJoin ? joining.get(group) : undefined;
    if (!joiners && !removed.has(assignment.id)) continue;
    if (joiners) joining.delete(group);
    const members = listed.filter((id) => !removed.get(assignment.id)?.has(id)).concat(joiners ?? []);
    lists.set(assignment.id, members);
    if (members.length === 0) emptied.push(group);
  }
  if (!isIfc2x3) return { lists, groups, added, emptyGroups: [] };
  const emptyGroups = dropEmptyGroups(records, emptied, lists, joining);
  const isKept = (stepId: number): boolean => !emptyGroups.includes(stepId);
  const joined = [...joining].flatMap(([end, starts]) => {
    const same = byGroup.get(end) as Relationship[];
    const first = same.find(({ properties }) => properties.source === "property") ?? same[0];
    return first && starts.length > 0 ? { ...first, starts } : [];
  });
  return {
    lists: new Map([...lists].map(([id, members]) => [id, members.filter(isKept)])),
    groups: groups.filter(({ stepId }) => isKept(stepId)),
    added: joined,
    emptyGroups,
  };
}

function editsFor(original: Original, { lists, groups, added, emptyGroups }: RecordChanges): Edit[] {
  const { records, file, dataEnd } = original;
  const isIfc2x3 = records.schema.name === "IFC2X3";
  let lastId = records.index.highestId;
  const newIds = new Map(groups.map(({ stepId }) => [stepId, ++lastId]));
  const reference = (id: number): string => `#${newIds.get(id) ?? id}`;
  const list = (ids: number[]): string => `(${ids.map(reference).join()})`;
  // IFC2X3 requires an owner history.
  const history = isIfc2x3 ? (records.idsOf("IfcOwnerHistory").map(reference)[0] ?? "$") : "$";
  const description = (source: string | undefined): string =>
    source === "property" ? encodeString(FROM_PROPERTIES) : "$";
  const lines = groups.map((group) => {
    const { stepId, ifcClass, globalId = "", name = "", source } = group;
    const attributes = `${encodeString(globalId)},${history},${encodeString(name)},${description(source)},$`;
    const further = isIfc2x3 ? "" : (FURTHER_ATTRIBUTES[ifcClass.name] ?? "");
    return `${reference(stepId)}=${ifcClass.name.toUpperCase()}(${attributes}${further});`;
  });
  for (const { globalId = "", starts, end, properties } of added) {
    const { factor, source } = properties;
    const attributes = `${encodeString(globalId)},${history},$,${description(source)},${list(starts)},$,${reference(end)}`;
    lines.push(
      `#${++lastId}=${factor === undefined ? `IFCRELASSIGNSTOGROUP(${attributes})` : `IFCRELASSIGNSTOGROUPBYFACTOR(${attributes},${encodeReal(factor)})`};`,
    );
  }
  const edits = [
    ...[...lists].map(([id, members]) =>
      members.length > 0 ? replaceMembers(original, id, list(members)) : deleteRecord(original, id),
    ),
    ...emptyGroups.filter((id) => id >= 0).map((id) => deleteRecord(original, id)),
  ].sort(([a], [b]) => a - b);
  const lineEnd = /\r\n|\r|\n/.exec(slice(file, 0, 2 ** 16).toString("latin1"))?.[0] ?? "\n";
  const at = dataEnd + (/^[ \t]*(\r\n|\r|\n)/.exec(slice(file, dataEnd, 200).toString("latin1"))?.[0].length ?? 0);
  return [...edits, [at, at, lines.map((line) => line + lineEnd).join("")]];
}

function* applyEdits({ file }: Original, edits: Edit[]): Generator<Buffer> {
  let position = 0;
  for (const [start, end, text] of edits) {
    yield* chunksOf(file, position, start);
    yield Buffer.from(text);
    position = end;
  }
  yield* chunksOf(file, position);
}

/** Writes a share sheet's groups and assignments into a STEP file as real records. All else stays byte for byte. */
export function rewriteAssignments(original: Original, changes: Rewrite): Rewritten {
  check(original, changes);
  const written = recordsFor(original, changes);
  return { bytes: applyEdits(original, editsFor(original, written)), emptyGroups: written.emptyGroups };
}
