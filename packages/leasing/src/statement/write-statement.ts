import { writeFile } from "node:fs/promises";
import { statementPage } from "./statement-page.ts";
import type { Statement } from "./statement.ts";

export async function writeStatement(statement: Statement, format: "xlsx" | "html", path: string): Promise<void> {
  if (format === "html") return writeFile(path, statementPage(statement));
  const { statementWorkbook } = await import("./statement-workbook.ts");
  return writeFile(path, await statementWorkbook(statement));
}
