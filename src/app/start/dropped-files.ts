import type { GivenFile } from '../../library/import/given-files.ts';
import { isToolsOwn } from '../../library/import/left-out.ts';

export function chosenFiles(files: FileList | null): GivenFile[] {
  return [...(files ?? [])].map((file) => ({ path: file.webkitRelativePath || file.name, file }));
}

/** Has to be called during the drop: the browser takes its entries back afterwards. */
export async function droppedFiles({ items, files }: DataTransfer): Promise<GivenFile[]> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some(({ isDirectory }) => isDirectory)) return chosenFiles(files);
  return (await Promise.all(entries.map(filesIn))).flat();
}

async function filesIn(entry: FileSystemEntry): Promise<GivenFile[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [{ path: entry.fullPath.slice(1), file }];
  }
  // It can hold a great many files. Its name is enough to say that it was left out.
  if (isToolsOwn(`${entry.name}/`))
    return [{ path: `${entry.fullPath.slice(1)}/`, file: new Blob() }];
  const children = await entriesIn(entry as FileSystemDirectoryEntry);
  // The working files can be many, and the history has them all.
  const history = children.filter(({ name }) => name === '.git');
  return (await Promise.all((history.length > 0 ? history : children).map(filesIn))).flat();
}

/** A folder hands its entries over in batches, until an empty one. */
async function entriesIn(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return entries;
    entries.push(...batch);
  }
}
