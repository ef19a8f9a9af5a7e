import type { Repository } from '../git/repository.ts';
import { resolveRevision } from '../git/revision.ts';
import { numberSteps } from '../outline/outline.ts';
import type { Selected } from '../outline/selection.ts';
import { parseDirective } from '../render/directive.ts';

/** The other repositories, and the revisions beyond its own history, that a tutorial's prose quotes. */
export async function quotedElsewhere(
  { name, repository }: { name: string; repository: Repository },
  { outline, evidence }: Selected,
): Promise<string[]> {
  const isOwn = async (revision: string): Promise<boolean> => {
    const id = await resolveRevision(repository, revision).catch(() => '');
    return id === outline.from || evidence.history.commits.has(id);
  };
  const texts = numberSteps(outline.steps).flatMap(({ prose, afterword = '' }) => [
    prose,
    afterword,
  ]);
  const places = new Set<string>();
  for (const line of new Set(texts.flatMap((text) => text.match(/\bgit:\/\/.*/g) ?? []))) {
    const quoted = parseDirective(line);
    if (typeof quoted === 'string' || (quoted?.kind !== 'file' && quoted?.kind !== 'diff'))
      continue;
    if (quoted.repo && quoted.repo.toLowerCase() !== name.toLowerCase()) {
      places.add(`the repository ${quoted.repo}`);
      continue;
    }
    const revisions = quoted.kind === 'file' ? [quoted.revision] : [quoted.from, quoted.to];
    for (const revision of revisions.filter(Boolean)) {
      if (!(await isOwn(revision))) places.add(revision);
    }
  }
  return [...places];
}
