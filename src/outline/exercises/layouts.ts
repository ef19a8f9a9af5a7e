import { OWN_TITLES } from '../own-titles.ts';
import type { Layout } from './layout.ts';

const exercism: Layout = {
  name: 'Exercism',
  home: ['exercises'],
  manifest: ['config.json'],
  sign: ['practice', 'concept'],
  listing: {
    by: 'manifest',
    lists: [
      { kind: 'concept', title: OWN_TITLES.conceptExercises.key },
      { kind: 'practice', title: OWN_TITLES.practiceExercises.key },
    ].map(({ kind, title }) => ({
      at: ['exercises', kind],
      title,
      folder: kind,
      leftOut: ['deprecated', 'wip'],
    })),
  },
  text: [
    '.docs/introduction.md',
    '.docs/introduction.append.md',
    '.docs/instructions.md',
    '.docs/instructions.append.md',
  ],
  hints: '.docs/hints.md',
  files: [
    [/^\.meta\/(example|exemplar|proof\.ci)\.\w+$/i, 'answer'],
    [/^\.(docs|meta|approaches|articles)\//, 'hidden'],
  ],
  declared: {
    path: '.meta/config.json',
    asked: ['files', 'solution'],
    answers: [
      ['files', 'exemplar'],
      ['files', 'example'],
    ],
    tests: ['files', 'test'],
    authors: ['authors'],
  },
  // Its `test.skip` is for tests that take too long.
  skipMarks: /(?<![\w.$])x(?=(test|it|describe)\s*[(.])/g,
};

const learnPack: Layout = {
  name: 'LearnPack',
  home: ['exercises', '.learn/exercises'],
  manifest: ['learn.json', '.learn/learn.json', 'bc.json'],
  author: [['author'], ['author', 'name']],
  listing: { by: 'folders', depth: 1 },
  text: ['README.md'],
  files: [
    [/solution[^/]*\.hide\.\w+$|(^|\/)solution\.\w+$/i, 'answer'],
    [/\.hide\./i, 'hidden'],
  ],
  shares: true,
};

const tutorialKit: Layout = {
  name: 'TutorialKit',
  home: ['src/content/tutorial'],
  sign: ['meta.md'],
  listing: {
    by: 'folders',
    depth: 3,
    settings: ['meta.md'],
    order: ['parts', 'chapters', 'lessons'],
  },
  text: ['content.md', 'content.mdx'],
  files: [
    [/\.tk-config\.json$/, 'hidden'],
    [/^_files\//, 'start'],
    [/^_solution\//, 'answer'],
    [/./, 'hidden'],
  ],
  templates: { home: 'src/templates', usual: 'default', settings: '.tk-config.json' },
};

const page = (body: string): string => `<!doctype html>\n<meta charset="utf-8" />\n${body}\n`;

const svelteTutorial: Layout = {
  name: 'Svelte tutorial',
  home: ['content/tutorial', 'apps/svelte.dev/content/tutorial'],
  sign: ['common/package.json', '+assets'],
  listing: { by: 'folders', depth: 3, settings: ['meta.json', 'index.md'] },
  text: ['README.md', 'index.md'],
  files: [
    [/^(\+assets\/)?app-a\//, 'start'],
    [/^(\+assets\/)?app-b\//, 'answer'],
    [/./, 'hidden'],
  ],
  common: ['common', '+assets'],
  carriesOn: true,
  deleteMark: '__delete',
  frame: {
    entry: 'src/lib/App.svelte',
    leavesOut: /^(?!src\/lib\/|static\/)/,
    served: 'static/',
    files: {
      'package.json': '{ "type": "module", "dependencies": { "svelte": "^5.0.0" } }\n',
      'index.html': page('<script type="module" src="./src/main.js"></script>'),
      'src/main.js': [
        "import { mount } from 'svelte';",
        "import App from './lib/App.svelte';",
        '',
        'mount(App, { target: document.body });\n',
      ].join('\n'),
    },
  },
};

const epicshop: Layout = {
  name: 'epicshop',
  home: ['exercises'],
  manifest: ['package.json'],
  sign: ['README.mdx', 'FINISHED.mdx'],
  author: [['epicshop', 'instructor', 'name'], ['author'], ['author', 'name']],
  listing: { by: 'names' },
  text: ['README.mdx'],
  afterword: ['FINISHED.mdx'],
  files: [],
  shares: true,
  isAnswerWhole: true,
  frame: {
    entry: 'index.tsx',
    files: { 'index.html': page('<script type="module" src="./index.tsx"></script>') },
  },
};

const raspberryPi: Layout = {
  name: 'Raspberry Pi',
  home: ['en'],
  manifest: ['en/meta.yml'],
  sign: ['step_1.md'],
  listing: {
    by: 'steps',
    at: 'steps',
    file: 'step_{step}.md',
    moreTexts: ['knowledge_quiz', 'path'],
  },
  text: [],
  files: [
    [/project_config\.yml$/, 'hidden'],
    [/^code\/[^/]*step[-_ ]?(?<step>\d+)\//i, 'answer'],
    [/^code\/[^/]*start(er)?\//i, 'start'],
    [/^code\/[^/]*(solution|completed?|finished)\//i, 'final'],
    [/^solutions\/(?![^/]*\.(zip|pdf)$)/, 'final'],
    [/./, 'hidden'],
  ],
  carriesOn: true,
  isLoose: true,
  notTasks:
    /^(intro(duction)?|(what )?you will (make|need|learn)|what('s)? next|what can you do now|reflection|(quick )?quiz)\W*$/i,
};

const workshopper: Layout = {
  name: 'workshopper',
  home: ['problems', 'exercises'],
  manifest: ['menu.json', 'exercises/menu.json', 'package.json'],
  sign: ['*/problem.md', '*/problem.en.md', '*/problem.txt', '*/problem.en.txt'],
  listing: {
    by: 'menu',
    answers: ['solutions/{name}/index.js', 'exercises/{name}/solution/solution.js'],
  },
  text: ['problem.md', 'problem.txt'],
  nameMark: '{appname}',
  files: [],
};

/** Those that a manifest or a sign vouches for. */
export const LAYOUTS: readonly Layout[] = [
  exercism,
  learnPack,
  tutorialKit,
  svelteTutorial,
  epicshop,
  raspberryPi,
  workshopper,
];

/** Only the names of its files say what they are, as `marks.ts` reads them. */
export const BY_NAME: Layout = {
  name: 'by name',
  isUnvouched: true,
  home: [''],
  manifest: ['package.json'],
  author: [['author'], ['author', 'name']],
  listing: { by: 'names' },
  text: ['README.md', 'README.mdx', 'instructions.md'],
  hints: 'hints.md',
  files: [],
  shares: true,
  skipMarks: /(?<![\w.$])x(?=(test|it|describe)\s*[(.])|(?<=\b(test|it|describe))\.skip\b/g,
};
