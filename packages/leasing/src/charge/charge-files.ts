import { createWriteStream } from "node:fs";
import { mkdir, open, readdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import type { Charge } from "./charge.ts";
import { PAGE_TITLE, tenantPages } from "./tenant-page.ts";

const WORKBOOK_NAME = "service-charge.xlsx";
/** In UTF-8 this stays under the 255 bytes that a file's name may have. */
const MAX_NAME_LENGTH = 56;

/** Makes a name that every system takes, and that no earlier file has in any letter case. */
function fileNameOf(tenant: string, taken: Set<string>): string {
  const plain = [...tenant.replace(/[\p{C}\\/:*?"<>|]/gu, "_")].slice(0, MAX_NAME_LENGTH).join("");
  const stem = plain.replace(/^[\s.-]+|[\s.]+$/g, "_").replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, "$1_");
  for (let number = 1; ; number++) {
    const name = `${stem}${number > 1 ? ` (${number})` : ""}.html`;
    if (taken.has(name.toLowerCase())) continue;
    taken.add(name.toLowerCase());
    return name;
  }
}

async function* filesOf(charge: Charge): AsyncGenerator<{ name: string; content: Buffer }> {
  const { chargeWorkbook } = await import("./charge-workbook.ts");
  yield { name: WORKBOOK_NAME, content: await chargeWorkbook(charge) };
  const taken = new Set<string>();
  for (const { tenant, html } of tenantPages(charge))
    yield { name: fileNameOf(tenant, taken), content: Buffer.from(html) };
}

async function isTenantPage(path: string): Promise<boolean> {
  const file = await open(path);
  const { buffer } = await file.read(Buffer.alloc(512)).finally(() => file.close());
  return buffer.includes(`<title>${PAGE_TITLE}`);
}

/** Writes the workbook and the pages. `earlier` names the pages of another charge that stay in the folder. */
export async function writeChargeFolder(
  charge: Charge,
  folder: string,
): Promise<{ files: string[]; earlier: string[] }> {
  await mkdir(folder, { recursive: true });
  const files = new Set<string>();
  for await (const { name, content } of filesOf(charge)) {
    await writeFile(join(folder, name), content);
    files.add(name);
  }
  const earlier: string[] = [];
  for (const name of (await readdir(folder)).filter((one) => one.endsWith(".html") && !files.has(one.normalize())))
    if (await isTenantPage(join(folder, name)).catch(() => false)) earlier.push(name);
  return { files: [...files], earlier };
}

export async function writeChargeArchive(charge: Charge, path: string): Promise<void> {
  const { ZipFile } = (await import("yazl")).default;
  const archive = new ZipFile();
  for await (const { name, content } of filesOf(charge)) archive.addBuffer(content, name);
  archive.end();
  await pipeline(archive.outputStream, createWriteStream(path));
}
