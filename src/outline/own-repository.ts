// A text may address its own pictures on a forge, so it has to know which repository it is in.
import { numberSteps, type Outline, type Step } from './outline.ts';
import type { Selected } from './selection.ts';

/** Gives the outline, and each step's text, the name of their repository. */
export function inRepository(selected: Selected, repository: string): Selected {
  const named = <T extends Pick<Step, 'proseSource'>>(part: T): T =>
    part.proseSource ? { ...part, proseSource: { ...part.proseSource, repository } } : part;
  const namedSteps = (steps: readonly Step[]): Step[] =>
    steps.map((step) => {
      const { readMatter } = step;
      const lazily = readMatter && { readMatter: async () => named(await readMatter()) };
      return { ...named(step), ...lazily, steps: namedSteps(step.steps) };
    });
  const { outline, readWhole } = selected;
  return {
    ...selected,
    outline: { ...outline, repository, steps: namedSteps(outline.steps) },
    ...(readWhole && { readWhole: async (job) => inRepository(await readWhole(job), repository) }),
  };
}

/** The name for an edition to carry. It may be a private one, so it goes only where a text has it already. */
export function addressedRepository({ repository = '', steps }: Outline): string | undefined {
  const inAddress = `/${repository.toLowerCase()}/`;
  const isAddressed = numberSteps(steps).some(({ prose, afterword = '' }) =>
    (prose + afterword).toLowerCase().includes(inAddress),
  );
  return repository && isAddressed ? repository : undefined;
}
