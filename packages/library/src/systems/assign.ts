import { listSome, SheafError, shorten, type ModelKey } from "@sheaf/core";
import { explainNoObject, findObjects, findRevision, type FoundObject, type StoredRevision } from "@sheaf/graph";
import { changedMeanwhile } from "@sheaf/ingest";
import type { NamedMember, SystemEdit } from "@sheaf/leasing";
import type { Services } from "../connection/services.ts";
import type { Submission } from "../jobs/submission.ts";
import { saveEditedSheet } from "../letting/save-edited-sheet.ts";
import { runInReader } from "../reader/run-in-reader.ts";

/** The system and each member are a GlobalId, a name, a tag, or a step id like #12. */
export interface AssignRequest {
  system: string;
  add?: string[];
  remove?: string[];
  /** The revision that the step ids are of. If it is given, the change is refused once the model has another. */
  revision?: number;
}

const titleOf = ({ name, ifcClass, description, stepId }: FoundObject): string =>
  `${name ?? ifcClass} (#${stepId}${description ? `, ${shorten(description, 60)}` : ""})`;

/** A system that the file lacks is known to a sheet only by its name. */
function namedMember({ stepId, name, ownGlobalId }: FoundObject): NamedMember {
  return { stepId, cell: (stepId < 0 ? name : ownGlobalId) ?? `#${stepId}` };
}

function onlyOne(found: FoundObject[], typed: string): FoundObject | undefined {
  if (found.length < 2) return found[0];
  const each = listSome(found.map(titleOf), 5);
  throw new SheafError(
    "REFUSED",
    `"${typed}" fits ${found.length} objects: ${each}. Give the GlobalId or the step id of one.`,
  );
}

async function resolve(
  { graph }: Services,
  key: ModelKey,
  revision: StoredRevision,
  request: AssignRequest,
): Promise<SystemEdit> {
  async function notFound(typed: string, wanted: string): Promise<SheafError> {
    return new SheafError(
      "NOT_FOUND",
      (await explainNoObject(graph, revision, typed)) ?? `"${typed}" is no ${wanted}.`,
    );
  }
  const name = request.system.trim();
  const system = onlyOne(
    (await findObjects(graph, key, name)).filter(({ isSystem }) => isSystem),
    name,
  );
  if (!system && (request.remove?.length || /^#-?\d+$/.test(name))) throw await notFound(name, "system");

  async function members(texts: string[] = [], isRemoved = false): Promise<NamedMember[]> {
    const found = new Map<number, NamedMember>();
    for (const typed of texts.map((text) => text.trim())) {
      const all = await findObjects(graph, key, typed);
      // A board's system is found together with the board.
      const systems = all.filter(({ isSystem, stepId }) => isSystem && stepId !== system?.stepId);
      const elements = all.filter(
        ({ isElement, holders }) => isElement && !systems.some(({ stepId }) => holders.includes(stepId)),
      );
      const member = onlyOne([...systems, ...elements], typed);
      if (!member) throw await notFound(typed, "element, and no other system");
      if (isRemoved && !member.holders.includes(system?.stepId ?? NaN))
        throw new SheafError(
          "REFUSED",
          `${titleOf(member)} is not in "${system?.name ?? name}", so nothing was changed.`,
        );
      found.set(member.stepId, namedMember(member));
    }
    return [...found.values()];
  }
  return {
    system: system ? namedMember(system) : { cell: name },
    add: await members(request.add),
    remove: await members(request.remove, true),
  };
}

/** Puts elements into a system, or takes them out, by rows of the model's share sheet. That makes one revision. */
export async function assignToSystem(services: Services, key: ModelKey, request: AssignRequest): Promise<Submission> {
  const { system, add = [], remove = [] } = request;
  if (system.trim() === "" || add.length + remove.length === 0)
    throw new SheafError("BAD_USAGE", "Name a system, and at least one element to add or to remove.");
  const revision = await findRevision(services.graph, key);
  if (request.revision !== undefined && request.revision !== revision.number)
    throw changedMeanwhile(request.revision, revision.number);
  const edit = await resolve(services, key, revision, request);
  if (edit.add.some((added) => edit.remove.some(({ stepId }) => stepId === added.stepId)))
    throw new SheafError("BAD_USAGE", "An element is both to be added and to be removed. Name it once.");
  const csv = await services.files.withFile(revision.snapshot, (snapshotPath) =>
    runInReader(services, "assign", { snapshotPath, edit }),
  );
  return saveEditedSheet(services, key, csv, revision.number);
}
