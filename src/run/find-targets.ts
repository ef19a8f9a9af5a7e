import { javascriptTargets } from './javascript/targets.ts';
import { pageTargets } from './page/targets.ts';
import { projectTargets, withoutBundled } from './project/targets.ts';
import { pythonTargets } from './python/targets.ts';
import { NOT_SOURCE, type FindTargets, type SourceTree, type Target } from './target.ts';

/** Where two claim one file, as a project and a plain page do, the earlier has it. */
const FINDERS: FindTargets[] = [projectTargets, pageTargets, pythonTargets, javascriptTargets];

/** All that can be run in a tree. Within a kind, the likelier come first. */
export async function findTargets({ paths, text, tests }: SourceTree): Promise<Target[]> {
  const tree = { paths: paths.filter((path) => !NOT_SOURCE.test(path)), text, tests };
  const byPath = new Map<string, Target>();
  for (const find of FINDERS) {
    for (const target of await find(tree)) {
      if (!byPath.has(target.path)) byPath.set(target.path, target);
    }
  }
  return withoutBundled([...byPath.values()]);
}
