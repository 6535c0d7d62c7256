import { readFile } from "node:fs/promises";
import type { Limits, ModelKey, Progress } from "@sheaf/core";
import { IfcFile } from "@sheaf/ifc";
import { readSheet, type Sheet } from "@sheaf/leasing";
import { FindingLog, Nesting, type IfcClass, type Measure, type Model } from "@sheaf/model";
import type { Emit } from "./reader/protocol.ts";

export interface FileInput {
  path: string;
  /** Which model of an archive that holds several. */
  entry?: string;
  encoding?: string;
  limits: Limits;
}

export interface ReadInput extends FileInput {
  key: ModelKey;
  /** A stored sheet's bad rows are findings; a new one's refuse it. */
  sheet?: { path: string; encoding?: string; isNew: boolean };
}

/** What a file and its share sheet say, before anything is derived from them. */
export interface ReadModel {
  input: ReadInput;
  model: Model;
  nesting: Nesting;
  /** How many MEMBER_OF edges the nesting gives. */
  memberships: number;
  sheet: Sheet | undefined;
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
  const sheet =
    input.sheet &&
    (await readSheet(await readFile(input.sheet.path), { limits, encoding: input.sheet.encoding, findings }));
  const file = await IfcFile.open(input.path, { entry, encoding, limits, findings, onProgress });
  try {
    const { schema, relationships, declaredSchema, zoneClass } = file;
    // A nesting that is past a limit is refused before anything is written.
    const nesting = new Nesting(relationships, (stepId) => {
      const ifcClass = file.classOf(stepId);
      return ifcClass && { ifcClass };
    });
    const memberships = nesting.countMemberships(limits);

    const reader = await file.objectReader();
    onProgress({ stage: "writing", fraction: 0 });
    for (const nodes of reader.batches()) {
      await emit({ nodes });
      onProgress({ stage: "writing", fraction: reader.objects.size / reader.ids.length });
    }
    const model = { schema, objects: reader.objects, relationships, floor: reader.floor };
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
    };
  } finally {
    file.close();
  }
}
