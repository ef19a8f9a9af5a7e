import { message } from '../messages/messages.ts';
import { mainLineTitles, readText, type Convention } from './evidence.ts';
import { readMerges } from './merges.ts';
import { sectionOf, type Step } from './outline.ts';

const SUBJECT = /^Step (\d+)(?:\.(\d+))?:/;
export const MANUALS = ['.tortilla/manuals/', 'manuals/'];
export const DIFF_STEP = /^[ \t]*\{\{\{?\s*diffStep\s+"?([\d.]+)"?([^}\n]*)\}?\}\}[ \t]*$/gm;

/** `Step 1.2: …` is a step, and `Step 1: …` closes its chapter, whose prose is its manual. */
export const tortilla: Convention = {
  fits({ history }) {
    const numbers = mainLineTitles(history)
      .map((title) => SUBJECT.exec(title))
      .filter((number) => number !== null);
    const closesChapter = numbers.some(
      ([, major, minor], at) => !minor && numbers[at - 1]?.[2] && numbers[at - 1]?.[1] === major,
    );
    return closesChapter
      ? message('its commits are numbered as Tortilla’s are, “Step 1.2: …”')
      : null;
  },

  async read({ objects, history }) {
    const mainLine = readMerges(history, 1);
    const commitOf = new Map(
      mainLine.steps.map(({ title, commit }) => [/^Step ([\d.]+):/.exec(title)?.[1], commit]),
    );
    const withManual = async (step: Step, name: string): Promise<Step> => {
      for (const folder of MANUALS) {
        const path = `${folder}templates/${name}.tmpl`;
        const manual = await readText(objects, step.after, path);
        if (manual === null) continue;
        const prose = [step.prose, quoteSteps(manual, commitOf)].filter(Boolean).join('\n\n');
        const proseSource = { tree: step.after, path, linksFrom: 'README.md' };
        return {
          ...step,
          prose,
          proseSource,
          proseFiles: name === 'root' ? [folder, 'README.md'] : [folder],
        };
      }
      return step;
    };

    const steps: Step[] = [];
    let open: Step[] = [];
    let chapter = '';
    const closeUnfinished = (): void => {
      if (open.length > 0) steps.push(sectionOf(open.splice(0), `Step ${chapter}`));
    };
    for (const step of mainLine.steps) {
      const [, major, minor] = SUBJECT.exec(step.title) ?? [];
      if (major && major !== chapter) closeUnfinished();
      chapter = major ?? chapter;
      if (major && !minor) {
        const inner = [...open, ...step.steps];
        steps.push(
          await withManual(
            { ...step, before: open[0]?.before ?? step.before, steps: inner },
            `step${major}`,
          ),
        );
        open = [];
      } else if (major || open.length > 0) {
        open.push(step);
      } else {
        steps.push(steps.length === 0 ? await withManual(step, 'root') : step);
      }
    }
    closeUnfinished();
    return { steps, notes: mainLine.notes };
  },
};

/** Turns each `{{{diffStep 1.2 files="a"}}}` into a block that quotes that step's diff. */
function quoteSteps(manual: string, commitOf: ReadonlyMap<string | undefined, string>): string {
  return manual.replace(DIFF_STEP, (_, number: string, options: string) => {
    const commit = commitOf.get(number);
    if (!commit) return `*Step ${number} is not in this range.*`;
    return quotesOf(commit, options);
  });
}

export function quotesOf(commit: string, options: string): string {
  const paths = /files="([^"]*)"/.exec(options)?.[1]?.split(/\s*,\s*/) ?? [''];
  return paths
    .map((path) => `\`\`\`\ngit://.git/${path.replace(/^\^|\$$/g, '')}#..${commit}\n\`\`\``)
    .join('\n\n');
}
