import { baseName, extension } from '../../base/paths.ts';
import { fileText } from '../../git/file-text.ts';
import { listFiles } from '../../git/files.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import { list, message, type Message } from '../../messages/messages.ts';

const CAN_LINK = /^(html?|css|py|[cm]?[jt]sx?|svelte|vue|[ch]|[ch]pp)$/;
const MOST_READ = 500;
const MOST_NAMED = 3;

/** A warning if other files in `tree` still mention a file that is being renamed or deleted. */
export async function stillNamed(
  objects: ObjectStore,
  tree: string,
  path: string,
): Promise<Message | undefined> {
  const others = (await listFiles(objects, tree)).filter(
    (file) => file.kind === 'file' && file.path !== path && CAN_LINK.test(extension(file.path)),
  );
  const naming: string[] = [];
  for (const file of others.slice(0, MOST_READ)) {
    const text = await fileText(objects, file);
    if (namesIn(text).includes(baseName(path)) || isImported(path, text)) naming.push(file.path);
  }
  if (naming.length === 0) return undefined;
  const where = list(naming.slice(0, MOST_NAMED), 'commas');
  return message('{name} is still named in {where}. “Replace from here on” can change that.', {
    name: baseName(path),
    where,
  });
}

/** What stands between quotes, brackets or slashes. */
function namesIn(text: string): string[] {
  return text.split(/["'`()<>/=?#]/);
}

/** Python leaves a module's extension out. */
function isImported(path: string, text: string): boolean {
  if (extension(path) !== 'py') return false;
  const name = baseName(path).slice(0, -'.py'.length);
  const imports = text.match(/^[ \t]*(?:from|import) .*/gm) ?? [];
  return imports.some((line) => line.split(/[\s.,]+/).includes(name));
}
