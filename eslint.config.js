import js from '@eslint/js';
import regexp from 'eslint-plugin-regexp';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** A folder of src/ may import only the folders before it. */
const LAYERS = [
  'messages',
  'base',
  'version',
  'tera',
  'git',
  'library',
  'diff',
  'syntax',
  'outline',
  'rewrite',
  'render',
  'run',
  'exercise',
  'publish',
  'offline',
  'engine',
  'app',
];
const TESTS = ['**/*.test.ts', 'src/testing/**', 'e2e/**'];

const HIDDEN_CONTROL_FLOW = [
  {
    selector: 'ForOfStatement > ConditionalExpression.right',
    message: 'Put the condition in an `if`.',
  },
  {
    selector:
      ':matches(VariableDeclarator, CallExpression, MemberExpression, BinaryExpression, UnaryExpression) > AssignmentExpression',
    message: 'Give the assignment a statement of its own.',
  },
];

/** Components whose every word is a message. */
const TRANSLATED = [
  'src/app/App.svelte',
  'src/app/edit/{DraftResult,StepEditor,bar/LessonBar,files/FilePane,mend/ReplaceButton,mend/StepMending}.svelte',
  'src/app/{blocks,class,embed,hand-in,learner,offline,reader,result,settings,site,start,stepper,ui,workspace}/**/*.svelte',
  'src/app/edit/checks/*.svelte',
  'src/app/classroom/*.svelte',
];
const WORDS = '[value=/[A-Za-z]{2}/]:not([value=/^\\s*(Treering|https:\\S+)\\s*$/])';
const BARE_TEXT = [
  `:not(SvelteStyleElement) > SvelteText${WORDS}`,
  `SvelteAttribute[key.name=/^(alt|aria-label|help|label|placeholder|title)$/] > SvelteLiteral${WORDS}`,
  'SvelteMustacheTag > :matches(ConditionalExpression, LogicalExpression) > Literal[value=/^[A-Z][a-z]/]',
].map((selector) => ({ selector, message: 'Write this with t(): see CONTRIBUTING.md.' }));

const folders = (names) => ({
  regex: `^(\\.\\./)+(${names.join('|')})/`,
  message: 'Imports point up the list of layers only: see docs/dev/architecture.md.',
});
const gitLibraries = {
  regex: '^(isomorphic-git|@isomorphic-git/)',
  message: 'Only src/git uses isomorphic-git and lightning-fs.',
};
/** `no-restricted-imports` does not see `import()`. A selector's pattern cannot hold a slash. */
const onDemand = ({ regex, message }) => ({
  selector: `ImportExpression > Literal.source[value=/${regex.replaceAll('/', '\\x2F')}/]`,
  message,
});
const restrict = (folder, patterns, syntax = []) => ({
  files: [`src/${folder}/**`],
  ignores: TESTS,
  rules: {
    'no-restricted-imports': ['error', { patterns }],
    'no-restricted-syntax': ['error', ...HIDDEN_CONTROL_FLOW, ...patterns.map(onDemand), ...syntax],
  },
});

export default defineConfig(
  { ignores: ['dist', 'lib', 'test-results', '.svelte-check'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { eqeqeq: 'error', 'no-eval': 'error', 'no-new-func': 'error' },
  },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
  },
  {
    files: ['{src,workers,tools}/**/*.{ts,svelte}'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // Control flow belongs in statements, where it can be seen.
      'no-nested-ternary': 'error',
      'no-multi-assign': 'error',
      'no-cond-assign': ['error', 'always'],
      'no-restricted-syntax': ['error', ...HIDDEN_CONTROL_FLOW],
    },
  },
  // These parse a stranger's text, which must not be able to make a pattern run away.
  {
    files: ['src/{version,tera}/**'],
    ignores: TESTS,
    plugins: { regexp },
    rules: { 'regexp/no-super-linear-backtracking': ['error', { report: 'potential' }] },
  },
  LAYERS.map((layer, index) =>
    restrict(layer, [
      folders([...LAYERS.slice(index + 1), 'command', 'testing']),
      ...(layer === 'git' ? [] : [gitLibraries]),
    ]),
  ),
  {
    ...restrict('app', [folders(['command', 'testing']), gitLibraries], BARE_TEXT),
    files: TRANSLATED,
  },
  // Published on its own, so it leans on no other layer and on no package.
  restrict('version', [
    folders([...LAYERS, 'command', 'testing']),
    { regex: '^[^.]', message: 'src/version runs anywhere, and imports only its own files.' },
  ]),
  // A language of its own, which knows nothing of the app.
  restrict('tera', [folders([...LAYERS, 'command', 'testing']), gitLibraries]),
  restrict('command', [folders(['app', 'testing']), gitLibraries]),
);
