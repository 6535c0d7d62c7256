import { expect, test } from "vitest";
import { withoutCommands } from "./without-commands.ts";

test.each([
  ["The job was cancelled. `sheaf retry` runs it after all.", "The job was cancelled."],
  [
    "It is old. Download it again. With --force it is taken.\nRow 2: A. B",
    "It is old. Download it again.\nRow 2: A. B",
  ],
  ['It is lost. The zone "A --model" has it.', 'It is lost. The zone "A --model" has it.'],
  ["The zone A --model is empty.", "The zone A --model is empty."],
])("%j is shown as %j", (message, shown) => {
  expect(withoutCommands(message)).toBe(shown);
});
