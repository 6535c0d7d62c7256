import type { Limits, ModelKey, Progress } from "@sheaf/core";
import { IfcFile } from "@sheaf/ifc";
import { ruleKeysOf } from "@sheaf/leasing";
import { FindingLog, Nesting, type IfcClass, type Measure, type Model } from "@sheaf/model";
import type { Emit } from "./reader/protocol.ts";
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
  sheet?: SheetInput;
}

/** What a file and its share sheet say, before anything is derived from them. */
export interface ReadModel {
  input: ReadInput;
  model: Model;
  nesting: Nesting;
  /** How many MEMBER_OF edges the nesting gives. */
  memberships: number;
  sheet: ReadSheet | undefined;
  findings: FindingLog;
  declaredSchema: string;
  zoneClass: IfcClass;
  measures: Measure[];
}

/** Reads a file. Its nodes go out in batches as they are read, and only what the rules need of them is kept. */
export async function readModel(input: ReadInput, emit: Emit): Promise<ReadModel> {
  const { limits, entry, encoding } = input;
  const findings = new FindingLog();
  const onProgress = (progress: Progress): void => void emit({ progress });
  const sheet = await readSheetInput(input, findings);
  const file = await IfcFile.open(input.path, { entry, encoding, limits, findings, onProgress });
  try {
    const { relationships, declaredSchema, zoneClass } = file;
    // A nesting that is past a limit is refused before anything is written.
    const nesting = new Nesting(relationships, (stepId) => {
      const ifcClass = file.classOf(stepId);
      return ifcClass && { ifcClass };
    });
    const memberships = nesting.countMemberships(limits);

    const reader = await file.objectReader(ruleKeysOf(sheet));
    onProgress({ stage: "writing", fraction: 0 });
    for (const nodes of reader.batches()) {
      await emit({ nodes });
      onProgress({ stage: "writing", fraction: reader.objects.size / reader.ids.length });
    }
    return {
      input,
      model: reader.model,
      nesting,
      memberships,
      sheet,
      findings,
      declaredSchema,
      zoneClass,
      measures: reader.measures,
    };
  } finally {
    file.close();
  }
}
