import type { Job } from '../base/job.ts';
import type { Repository } from '../git/repository.ts';
import { resolveRevision } from '../git/revision.ts';
import { numberSteps } from '../outline/outline.ts';
import type { Selected } from '../outline/selection.ts';
import { parseDirective } from '../render/directive.ts';
import { StepChanges } from '../render/step-changes.ts';

/** The other repositories, and the revisions beyond its own history, that a tutorial's prose quotes. */
export async function quotedElsewhere(
  { name, repository }: { name: string; repository: Repository },
  selected: Selected,
  job: Job,
): Promise<string[]> {
  const { outline, evidence } = selected;
  const shown = new Set(numberSteps(outline.steps).map(({ commit }) => commit));
  const isOwn = async (revision: string): Promise<boolean> => {
    const id = await resolveRevision(repository, revision).catch(() => '');
    if (id === outline.from || shown.has(id)) return true;
    // A course of branches does not show the commits of the branch that it was opened on.
    return outline.structure !== 'branches' && evidence.history.commits.has(id);
  };
  const texts = await textsOf(selected, job);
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

/** What a step appends to a Markdown file is shown as prose too, and can quote as well. */
async function textsOf({ outline, evidence }: Selected, job: Job): Promise<string[]> {
  const texts: string[] = [];
  for (const step of numberSteps(outline.steps)) {
    const changes = new StepChanges(evidence.objects, step, { control: () => '', headingLevel: 2 });
    // A step that cannot be read is for the export itself to refuse.
    const added = await changes.addedText().catch(() => null);
    texts.push(step.prose, step.afterword ?? '', added?.text ?? '');
    await job.step();
  }
  return texts;
}
