import { hasTypes } from '../languages.ts';
import type { Target } from '../target.ts';
import { nearestPackage } from './modules/resolve.ts';
import { PROJECT, stepPath } from './stack.ts';

const quoted = (path: string): string => (/^[\w./-]+$/.test(path) ? path : JSON.stringify(path));

/** The command that runs `target` on a computer, where it needs the package `missing`, if any. */
export function commandAtHome({ path, kind }: Target, missing?: string): string {
  const file = `${PROJECT}/${path}`;
  const { folder = PROJECT, manifest } = nearestPackage(file) ?? {};
  const listed = { ...manifest?.dependencies, ...manifest?.devDependencies };
  const commands: string[] = [];
  if (folder !== PROJECT) commands.push(`cd ${quoted(stepPath(folder))}`);
  if (Object.keys(listed).length > 0) commands.push('npm install');
  if (missing && !Object.hasOwn(listed, missing)) commands.push(`npm install ${quoted(missing)}`);

  const node = hasTypes(path) ? 'npx tsx' : 'node';
  if (kind === 'tests' && manifest?.scripts?.test) commands.push('npm test');
  else commands.push(`${node} ${quoted(file.slice(folder.length + 1))}`);
  return commands.join(' && ');
}
