import type { Limits, ModelKey, Progress } from "@sheaf/core";
import { IfcFile, type IndexedAhead } from "@sheaf/ifc";
import { ruleKeysOf } from "@sheaf/leasing";
import {
  checkNetworks,
  FindingLog,
  type SavedFindings,
  type SpaceProperties,
  isA,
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

/** What a file and its share sheet say, before anything is derived from them. */
export interface ReadModel {
  input: Pick<ReadInput, "key" | "limits">;
  model: Model;
  nesting: Nesting;
  /** How many MEMBER_OF edges the nesting gives. */
  memberships: number;
  sheet: ReadSheet | undefined;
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
  spaceProperties: SpaceProperties;
}

/** Reads a file. Its nodes go out in batches as they are read, and only what the rules need of them is kept. */
export async function readModel(input: ReadInput, emit: Emit, ahead?: IndexedAhead): Promise<ReadModel> {
  const { limits, entry, encoding } = input;
  const findings = new FindingLog();
  const onProgress = (progress: Progress): void => void emit({ progress });
  const sheetFindings = new FindingLog();
  const sheet = await readSheetInput(input, sheetFindings);
  const indexed = ahead?.sha256 === input.sha256 ? ahead?.indexed : undefined;
  const file = await IfcFile.open(input.path, { entry, encoding, limits, findings, onProgress, indexed });
  try {
    const { relationships, declaredSchema, zoneClass } = file;
    // A nesting that is past a limit is refused before anything is written.
    const objectOf = (stepId: number): { ifcClass: IfcClass } | undefined => {
      const ifcClass = file.classOf(stepId);
      return ifcClass && { ifcClass };
    };
    const nesting = new Nesting(relationships, objectOf);
    const memberships = nesting.countMemberships(limits);
    // The nodes carry their role and section in a network, so networks are traced before those are written.
    const { roles, connections } = file.networks;
    const isSystem = (stepId: number): boolean =>
      isA(objectOf(stepId), "IfcSystem") && !isA(objectOf(stepId), "IfcZone");
    const { properties, unconnected, ...tracing } = traceNetworks(file.networks, { nesting, isSystem, limits });

    const reader = await file.objectReader();
    onProgress({ stage: "writing", fraction: 0 });
    for await (const nodes of reader.batches(properties)) {
      await emit({ nodes });
      onProgress({ stage: "writing", fraction: reader.fraction });
    }
    const model = reader.model(ruleKeysOf(sheet));
    checkNetworks(model, { connections, unconnected }, findings);
    const needsLayout = !input.isInBuilding && roles.size > 0 && model.floor.spaces.size > 0;
    const layout = needsLayout ? await file.layout({ forItself: true }) : undefined;
    const fileFindings = findings.save();
    findings.addSaved(sheetFindings.save());
    return {
      input,
      model,
      nesting,
      memberships,
      sheet,
      findings,
      declaredSchema,
      zoneClass,
      measures: reader.measures,
      networks: {
        ...tracing,
        connections,
        elements: roles.size,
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
