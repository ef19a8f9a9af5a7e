import { TestRepo } from './test-repo.ts';

// A course is a list of chapters, each `{ prose, steps }`, where a step is its prose.
const text = (prose) => (prose ? `\n\n${prose}` : '');
const code = (c, s) => ({ [`src/${c}-${s}.js`]: `step(${c}, ${s});\n` });
const each = (chapter, c, describe) =>
  chapter.steps.map((prose, at) => {
    const name = `Make ${'uvwxyz'[c - 1]}${'abcdef'[at]}`;
    return { files: code(c, at + 1), ...describe({ name, prose, s: at + 1 }) };
  });
const plain = ({ name, prose }) => ({ message: name + text(prose) });
const topic = (c) => `About ${'uvwxyz'[c - 1]}`;

/** For each convention: the structure that reads it, and the commits of chapter `c`. */
export const CONVENTIONS = {
  flat: { structure: 'merges', chapter: (chapter, c) => each(chapter, c, plain) },
  markers: {
    structure: 'markers',
    chapter: (chapter, c) => [
      ...each(chapter, c, (step) => ({
        message: (step.s === 1 ? '<s>' : '') + plain(step).message,
      })),
      { message: `</s>${topic(c)}${text(chapter.prose)}` },
    ],
  },
  merges: {
    structure: 'merges',
    chapter: (chapter, c) => [
      ...each(chapter, c, plain),
      {
        message: topic(c) + text(chapter.prose),
        wraps: chapter.steps.length,
        files: Object.assign({}, ...chapter.steps.map((_, at) => code(c, at + 1))),
      },
    ],
  },
  gitorial: {
    structure: 'subjects',
    chapter: (chapter, c) => [
      {
        message: `section: ${topic(c)}`,
        files: { 'README.md': `# ${topic(c)}${text(chapter.prose)}\n` },
      },
      ...each(chapter, c, ({ name, prose, s }) => ({
        message: `${['template', 'solution', 'action'][(s - 1) % 3]}: ${name}`,
        files: { ...code(c, s), 'README.md': `# ${name}${text(prose)}\n` },
      })),
    ],
  },
  tortilla: {
    structure: 'subjects',
    chapter: (chapter, c) => [
      ...each(chapter, c, (step) => ({ message: `Step ${c}.${step.s}: ${plain(step).message}` })),
      {
        message: `Step ${c}: ${topic(c)}`,
        files: {
          [`.tortilla/manuals/templates/step${c}.tmpl`]: `${chapter.prose || 'See:'}\n\n{{{diffStep ${c}.1}}}\n`,
          [`.tortilla/manuals/views/step${c}.md`]: `View of ${topic(c)}\n`,
        },
      },
    ],
  },
  numbered: {
    structure: 'subjects',
    chapter: (chapter, c) =>
      each(chapter, c, ({ name, prose, s }) => {
        const label = c + 'abcdef'[s - 1];
        return { message: `Chapter ${c}: ${name} (${label})${text(prose)}`, tag: label };
      }),
  },
  tags: {
    structure: 'tags',
    chapter: (chapter, c) =>
      each(chapter, c, (step) => ({
        ...plain(step),
        ...(step.s === chapter.steps.length && {
          tag: `step-${c}`,
          note: topic(c) + text(chapter.prose),
        }),
      })),
  },
  branches: {
    structure: 'branches',
    chapter: (chapter, c) =>
      each(chapter, c, (step) => ({
        ...plain(step),
        ...(step.s === chapter.steps.length && { branch: `lesson-0${c}` }),
      })),
  },
};

/** The course as real git writes it, on `main`. */
export function writeCourse(convention, course, repo = new TestRepo()) {
  const commits = [
    { message: 'Start', files: { 'start.txt': 'start\n' } },
    ...course.flatMap((chapter, at) => CONVENTIONS[convention].chapter(chapter, at + 1)),
  ];
  repo.commitMany(commits.length, (n) => {
    const { message, files, wraps } = commits[n];
    return { message: `${message}\n`, files, parents: wraps && [n - wraps - 1, n - 1] };
  });
  for (const [n, { tag, note, branch }] of commits.entries()) {
    const at = `main~${commits.length - 1 - n}`;
    if (tag) repo.git('tag', ...(note ? ['-m', note] : []), tag, at);
    if (branch) repo.git('branch', branch, at);
  }
  return repo;
}
