import { message } from '../messages/messages.ts';
import { mainLineTitles, readText, type Convention } from './evidence.ts';
import { readMerges } from './merges.ts';
import type { Step } from './outline.ts';

export const SUBJECT = /^(section|action|template|solution|readme):\s*/i;
export const PROSE = 'README.md';

/** `section:` opens a chapter, a step's prose is its README, and a `solution:` waits until asked for. */
export const gitorial: Convention = {
  fits({ history }) {
    const titles = mainLineTitles(history);
    const kinds = titles.flatMap((title) => SUBJECT.exec(title)?.[1]?.toLowerCase() ?? []);
    const fits =
      (kinds.includes('section') || kinds.includes('solution')) &&
      kinds.length > 1 &&
      kinds.length * 2 >= titles.length;
    return fits
      ? message('its commits are labelled as Gitorial’s are, “section: …” and “solution: …”')
      : null;
  },

  async read({ objects, history }) {
    const mainLine = readMerges(history, 1);
    const steps: Step[] = [];
    let chapter = steps;
    for (const plain of mainLine.steps) {
      const kind = SUBJECT.exec(plain.title)?.[1]?.toLowerCase();
      const name = plain.title.replace(SUBJECT, '');
      const readme = kind ? await readText(objects, plain.after, PROSE) : null;
      const isNew = readme !== null && readme !== (await readText(objects, plain.before, PROSE));
      const step: Step = {
        ...plain,
        title: kind === 'solution' ? `Solution: ${name}` : name,
        isSolution: kind === 'solution',
        ...(isNew && {
          prose: [plain.prose, withoutTitle(readme, name)].filter(Boolean).join('\n\n'),
          proseFiles: [PROSE],
          proseSource: { tree: plain.after, path: PROSE },
        }),
      };
      // A chapter's diff is only its own commit's: the whole of it would give the solutions away.
      if (kind === 'section') steps.push({ ...step, steps: (chapter = [...step.steps]) });
      else chapter.push(step);
    }
    return { steps, notes: mainLine.notes };
  },
};

export function withoutTitle(readme: string, title: string): string {
  const [first = ''] = readme.trimStart().split('\n', 1);
  const repeatsTitle =
    first
      .replace(/^#+\s*/, '')
      .trim()
      .toLowerCase() === title.toLowerCase();
  return (repeatsTitle ? readme.trimStart().slice(first.length) : readme)
    .replace(/^\n+/, '')
    .trimEnd();
}
