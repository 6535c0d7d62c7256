import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { withOwnServers } from "./support/sheaf.ts";
import { onTerminal } from "./support/terminal.ts";

test("npm start runs to its end, and prints the tables that the README shows", async () => {
  const own = withOwnServers();
  const { status, text } = await onTerminal(own.env, "npm", ["start"], { columns: 100 }).done;
  await own.run("down");
  expect(status, text).toBe(0);
  const [, promised] = /```\n(\$ sheaf query.*?)\n```/s.exec(readFileSync("README.md", "utf8"));
  const answers = promised.split("\n\n");
  expect(answers).toHaveLength(4);
  for (const answer of answers) expect(text).toContain(answer);
  expect(text).toContain("To see the dashboard");
});
