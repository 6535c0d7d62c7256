import { expect, onTestFinished, test, vi } from "vitest";
import { readLimits } from "@sheaf/core";
import { FindingLog } from "@sheaf/model";
import { save, step } from "../../../../test/support/step.ts";
import { IfcFile } from "../ifc-file.ts";
import { Parser } from "./parser.ts";

test("a batch that fails leaves none of its values behind as empty", async () => {
  const path = save("failing-batch.ifc", step(["#10=IFCMATERIAL('Brass',$,$);#11=IFCMATERIAL('Brass',$,$);"]));
  const file = await IfcFile.open(path, { limits: readLimits({}), findings: new FindingLog() });
  onTestFinished(() => file.close());
  const { records } = file.reading;
  const parse = vi.spyOn(Parser.prototype, "parse").mockImplementationOnce(() => {
    throw new Error("out of memory");
  });
  onTestFinished(() => parse.mockRestore());
  expect(() => [...records.read([10])]).toThrow("out of memory");
  expect([...records.read([11, 10])].map((material) => material.text("Name"))).toEqual(["Brass", "Brass"]);
});
