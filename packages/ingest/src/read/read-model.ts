import type { Limits, ModelKey, Progress } from "@sheaf/core";
import { IfcFile, type IndexedAhead } from "@sheaf/ifc";
import { ruleKeysOf } from "@sheaf/leasing";
import {
  checkNetworks,
  FindingLog,
  type SavedFindings,
  type ObjectProperties,
  isSystem,
  Nesting,
  traceNetworks,
  type Connection,
  type IfcClass,
  type Layout,
  type Measure,
  type Model,
  type Tracing,
} from "@sheaf/model";
import type { Emit } from "../reader/protocol.ts";
import { explainOtherWorkbook } from "./other-workbook.ts";
import { assignSystems, describeSystems, systemNodes, type ReadSystems } from "./read-systems.ts";
import { readSheetInput, type ReadSheet, type SheetInput } from "./sheet-input.ts";

export interface FileInput {
  path: string;
  /** Which model of an archive that holds several. */
  entry?: string;
  encoding?: string;
  limits: Limits;
}

export interface ReadInput extends FileInput {
  key: ModelKey;
  /** The hash is given where the file is a stored one. */
  sha256?: string;
  sheet?: SheetInput;
  /** The elements of a model in a building are located as it is published, together with those of the building's other models. */
  isInBuilding?: boolean;
}

/** What a file and its share sheet say, before anything is derived from them. The model has all its systems already. */
export interface ReadModel {
  input: Pick<ReadInput, "key" | "limits" | "isInBuilding">;
  model: Model;
  nesting: Nesting;
  /** How many MEMBER_OF edges the nesting gives. */
  memberships: number;
  sheet: ReadSheet | undefined;
  systems: ReadSystems;
  findings: FindingLog;
  declaredSchema: string;
  zoneClass: IfcClass;
  measures: Measure[];
  /** `elements` counts the distribution elements, and whatever else has a port. */
  networks: Pick<Tracing, "dependencies" | "sections"> & {
    connections: Connection[];
    elements: number;
    terminals: number;
  };
  /** The layout is given where the model is a building by itself, and has both spaces and distribution elements. */
  layout: Layout | undefined;
  /** These two are kept so that another share sheet can be applied without the file. */
  fileFindings: SavedFindings;
  spaceProperties: ObjectProperties;
}

/** Reads a file. Its nodes go out in batches as they are read, and only what the rules need of them is kept. */
export async function readModel(input: ReadInput, emit: Emit, ahead?: IndexedAhead): Promise<ReadModel> {
  const { limits, entry, encoding } = input;
  const findings = new FindingLog();
  const onProgress = (progress: Progress): void => void emit({ progress });
  const sheetFindings = new FindingLog();
  const sheet = await readSheetInput(input, sheetFindings);
  const indexed = ahead?.sha256 === input.sha256 ? ahead?.indexed : undefined;
  const file = await IfcFile.open(input.path, { entry, encoding, limits, findings, onProgress, indexed }).catch(
    (error: unknown) => explainOtherWorkbook(error, limits),
  );
  try {
    const { relationships, declaredSchema, zoneClass } = file;
    // A nesting that is past a limit is refused before anything is written.
    const objectOf = (stepId: number): { ifcClass: IfcClass } | undefined => {
      const ifcClass = file.classOf(stepId);
      return ifcClass && { ifcClass };
    };
    const fileNesting = new Nesting(relationships, objectOf);
    const fileMemberships = fileNesting.countMemberships(limits);
    // The nodes carry their role and section in a network, so networks are traced before those are written.
    const { roles, connections } = file.networks;
    const { properties, unconnected, ...tracing } = traceNetworks(file.networks, {
      nesting: fileNesting,
      isSystem: (stepId) => isSystem(objectOf(stepId)),
      limits,
    });

    const reader = await file.objectReader();
    reader.keepsEquipment = ruleKeysOf(sheet?.systemRows).length > 0;
    onProgress({ stage: "writing", fraction: 0 });
    for await (const nodes of reader.batches(properties)) {
      await emit({ nodes });
      onProgress({ stage: "writing", fraction: reader.fraction });
    }
    const fileModel = reader.model(ruleKeysOf(sheet?.rows));
    const assigned = assignSystems(fileModel, reader, { sheet, findings, limits });
    for (const nodes of systemNodes(assigned)) await emit({ nodes });
    const { model } = assigned;
    const nesting =
      model === fileModel ? fileNesting : new Nesting(model.relationships, (stepId) => model.objects.get(stepId));
    const systems = describeSystems(assigned, reader, file.networks, properties);
    checkNetworks(model, { connections, unconnected }, findings);
    const { proxies } = systems.facts;
    const elements = roles.size + proxies.length;
    const needsLayout = !input.isInBuilding && elements > 0 && model.floor.spaces.size > 0;
    const layout = needsLayout ? await file.layout({ forItself: true, proxies }) : undefined;
    const fileFindings = findings.save();
    findings.addSaved(sheetFindings.save());
    return {
      input,
      model,
      nesting,
      memberships: model === fileModel ? fileMemberships : nesting.countMemberships(limits),
      sheet,
      systems,
      findings,
      declaredSchema,
      zoneClass,
      measures: reader.measures,
      networks: {
        ...tracing,
        connections,
        elements,
        terminals: [...roles.values()].filter((role) => role === "terminal").length,
      },
      layout,
      fileFindings,
      spaceProperties: reader.spaceProperties,
    };
  } finally {
    file.close();
  }
}
