import { baseName, encodePath, linkedPath } from '../../base/paths.ts';
import { findFile, type TreeFile } from '../../git/files.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import { shortId } from '../../git/short-id.ts';
import { withIncludes } from '../../outline/includes.ts';
import type { Step } from '../../outline/outline.ts';
import { otherPicturePaths } from '../../outline/picture-paths.ts';
import { PICTURE, unquoted } from './addresses.ts';

/**
 * A step's text as a commit message, with its includes expanded. A message can only show pictures
 * from its own commit, but a guide's are often in a later one. Those that the step lacks are added
 * to `carried`, and each address is rewritten to start at the root.
 */
export async function withPicturesCarried(
  objects: ObjectStore,
  { prose, afterword, proseSource, after }: Step,
  carried: Map<string, TreeFile>,
): Promise<string> {
  const whole = [prose, afterword].filter(Boolean).join('\n\n');
  if (!proseSource) return whole;
  const from = proseSource.linksFrom ?? proseSource.path;
  const text = await withIncludes(whole, from, async (path) => {
    const file = await findFile(objects, proseSource.tree, path);
    return file && file.kind !== 'submodule' ? objects.blob(file.id) : null;
  });
  const addresses = new Map<string, string>();
  for (const [, before = '', written = ''] of text.matchAll(PICTURE)) {
    const address = unquoted(written);
    const linked = linkedPath(address.replaceAll('\\', '%5C'), from);
    let file = linked && (await findFile(objects, proseSource.tree, linked));
    // `[name]: address` may define a link, which must keep leading to the web, so try no other
    // paths for it.
    const others = before.includes(']:')
      ? []
      : otherPicturePaths(address, linked, from, proseSource.repository);
    for (const other of others) file ||= await findFile(objects, proseSource.tree, other);
    if (!file) continue;
    const namesake = carried.get(file.path) ?? (await findFile(objects, after, file.path));
    const isTaken = namesake && namesake.id !== file.id;
    const path = isTaken ? `pictures/${shortId(file.id)}-${baseName(file.path)}` : file.path;
    if (namesake?.id !== file.id) carried.set(path, file);
    addresses.set(
      written,
      written.replace(address, () => encodePath(path)),
    );
  }
  return text.replace(
    PICTURE,
    (_, before: string, written: string) => before + (addresses.get(written) ?? written),
  );
}
