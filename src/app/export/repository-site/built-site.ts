import { count, formatSize } from '../../../base/words.ts';
import { folderOfZip } from '../../../library/import/zip-folder.ts';
import type { BuiltSite } from '../../../publish/repository-site/source.ts';

const MOST_BYTES_SHOWN = 20_000;

/** Templates can also write what is no web site, such as a CSV file. */
export function isWebSite({ entry }: BuiltSite): boolean {
  return /\.html?$/i.test(entry);
}

export async function startOfEntry({ zip, entry }: BuiltSite): Promise<string> {
  const folder = await folderOfZip(new Uint8Array(await zip.arrayBuffer()));
  const bytes = (await folder.read([entry])).get(entry) ?? new Uint8Array();
  if (bytes.length <= MOST_BYTES_SHOWN) return new TextDecoder().decode(bytes);
  // A stream holds back a character that the cut goes through.
  const start = new TextDecoder().decode(bytes.subarray(0, MOST_BYTES_SHOWN), { stream: true });
  return `${start}…`;
}

export function savedMessage(name: string, { zip, fileCount, entry }: BuiltSite): string {
  const saved = `Saved ${name} (${count(fileCount, 'file')}, ${formatSize(zip.size)}).`;
  if (!entry) return `${saved} The templates found nothing to write in these repositories.`;
  return `${saved} Unzip it, then open ${entry}.`;
}
