import { plural } from "../format.ts";

export interface Picked {
  /** The file's name, or its path below the folder that was given. */
  model: string;
  file: File;
  isFromFolder: boolean;
}

async function filesBelow(entry: FileSystemEntry, path: string): Promise<Picked[]> {
  if (entry.isFile)
    return [
      {
        model: path,
        isFromFolder: true,
        file: await new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)),
      },
    ];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: Picked[] = [];
  // A folder is listed a hundred entries at a time.
  for (
    let entries: FileSystemEntry[];
    (entries = await new Promise((resolve, reject) => reader.readEntries(resolve, reject))).length > 0;
  ) {
    for (const inner of entries) found.push(...(await filesBelow(inner, path ? `${path}/${inner.name}` : inner.name)));
  }
  return found;
}

export async function droppedFiles({ items }: DataTransfer): Promise<Picked[]> {
  const lists = [...items].map(async (item): Promise<Picked[]> => {
    const entry = item.webkitGetAsEntry();
    const file = item.getAsFile();
    return entry?.isDirectory ? filesBelow(entry, "") : file ? [{ model: file.name, file, isFromFolder: false }] : [];
  });
  return (await Promise.all(lists)).flat();
}

export function chosenFiles(files: File[]): Picked[] {
  return files.map((file) => ({
    model: file.webkitRelativePath.replace(/^[^/]*\//, "") || file.name,
    file,
    isFromFolder: file.webkitRelativePath !== "",
  }));
}

/** A file that was picked by itself is always sent, since the server tells by content. */
export const isWorthSending = ({ model, isFromFolder }: Picked): boolean =>
  !isFromFolder || (/\.(ifc|ifcxml|ifczip|zip|gz)$/i.test(model) && !/(^|\/)(\._|__MACOSX\/|\.git\/)/.test(model));

export function noteOnSkipped(picked: Picked[]): string {
  const skipped = picked.filter((one) => !isWorthSending(one));
  if (skipped.length === 0) return "";
  const hasWorkbook = skipped.some(({ model }) => /\.xlsx?$/i.test(model));
  const advice = hasWorkbook ? " A COBie workbook is taken only where you choose the file itself." : "";
  return `Skipped ${plural(skipped.length, "other file")}.${advice}`;
}
