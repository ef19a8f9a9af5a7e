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

/** All else reaches a learner or a teacher, so its words have to be messages. */
const MAY_STAY_ENGLISH = [
  // The git tools.
  'src/app/{history,edit/save}/**',
  'src/app/versions/Workbench.svelte',
  'src/engine/{branch-session,editor/save-session,rewrite-session,roll-up-session,workbench}.ts',
  'src/git/{branches,ref-name,summary-tags,remote/{leases,push,receive-pack,upload}}.ts',
  'src/rewrite/{*,conventions/*,draft/write-draft}.ts',
  // Books and templates.
  'src/{app/export,publish}/{book,repository-site}/**',
  'src/engine/{book,repository-site}-session.ts',
  'src/{publish/outgoing/code,render/directive}.ts',
  // The command.
  'src/app/command-page/**',
  // Errors that are worded as Python's, Node's and the browser's own are.
  'src/run/{python/worker,javascript/{modules,node,tests}}/**',
  'src/run/page/console.ts',
  // Text that is written into commits.
  'src/{exercise/hand-in/commits,outline/empty-root}.ts',
];
const WORDS = '[value=/[A-Za-z]{2}/]:not([value=/^\\s*(Treering|https:\\S+|<YYYY>\\S+)\\s*$/])';
const BARE_TEXT = [
  `:not(SvelteStyleElement) > SvelteText${WORDS}`,
  `SvelteAttribute[key.name=/^(alt|aria-label|help|label|placeholder|title)$/] > SvelteLiteral${WORDS}`,
  'SvelteMustacheTag > :matches(ConditionalExpression, LogicalExpression) > Literal[value=/^[A-Z][a-z]/]',
];
const SENTENCE = '/^[A-Z][a-z’]* [a-z][^]*[.?…]$/';
/** An `Error` is a fault of ours, which `toProblem` puts in a sentence. */
const IN_A_MESSAGE =
  ':matches(CallExpression[callee.name=/^(t|message)$/], NewExpression[callee.name=/^(Range|Type)?Error$/]) > *';
const STRING = ':matches(Literal[value=/[a-z]{2}/], TemplateLiteral)';
const BARE_STRINGS = [
  `Literal[value=${SENTENCE}]:not(${IN_A_MESSAGE})`,
  `TemplateLiteral[quasis.0.value.raw=/^[A-Z][a-z’]* [a-z]+ /]:not(${IN_A_MESSAGE})`,
  `Property[key.name='phase'] > ${STRING}.value`,
  `CallExpression[callee.property.name='run'] > Literal[value=/^[A-Z][a-z]+ing/]`,
];
const UNTRANSLATED = [...BARE_TEXT, ...BARE_STRINGS].map((selector) => ({
  selector,
  message: 'Write this with t() or message(): see CONTRIBUTING.md.',
}));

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
  LAYERS.map((layer, index) => {
    const patterns = [
      folders([...LAYERS.slice(index + 1), 'command', 'testing']),
      ...(layer === 'git' ? [] : [gitLibraries]),
    ];
    return [
      restrict(layer, patterns),
      { ...restrict(layer, patterns, UNTRANSLATED), ignores: [...TESTS, ...MAY_STAY_ENGLISH] },
    ];
  }),
  // Published on its own, so it leans on no other layer and on no package.
  restrict('version', [
    folders([...LAYERS, 'command', 'testing']),
    { regex: '^[^.]', message: 'src/version runs anywhere, and imports only its own files.' },
  ]),
  // A language of its own, which knows nothing of the app.
  restrict('tera', [folders([...LAYERS, 'command', 'testing']), gitLibraries]),
  restrict('command', [folders(['app', 'testing']), gitLibraries]),
);
