import { strFromU8, unzipSync, zipSync } from 'fflate';
import { beforeAll, expect, test } from 'vitest';
import { toProblem } from '../../../base/errors.ts';
import { Job } from '../../../base/job.ts';
import { load } from '../../../testing/load.ts';
import { numberedLines, TestRepo } from '../../../testing/test-repo.ts';
import { showing } from '../../outgoing/view.ts';
import { Theme } from './theme.ts';
import { writeGitsySite } from './write-gitsy-site.ts';

let repo, source;

beforeAll(async () => {
  repo = new TestRepo();
  const code = `int main() {\n${numberedLines(30, '  line')}`;
  repo.commit('Plant', {
    'README.md': '# Oak\n\n[code](src/a.c) <script>',
    'src/a.c': code,
    'x.bin': '\0\0',
    LICENSE: '<b>',
  });
  repo.git('tag', 'v0.10.0');
  repo.commit('Water', {
    'src/a.c': code
      .replace('line 2\n', 'two\nmore\n')
      .replace('line 8\n', '')
      .replace('line 30\n', 'end'),
  });
  repo.git('tag', '-a', '-m', 'Nine', 'v0.9.0');
  repo.commit('Prune', { 'b.txt': 'b\n' });
  repo.setBranch('topic/one', repo.tips.main);
  const repository = await load(repo);
  source = {
    name: 'oak',
    url: 'https://example.invalid/trees/oak.git',
    open: async () => ({ repository, revision: 'HEAD' }),
  };
});

const outputs = (...rows) =>
  `[gitsy_outputs]\ntemplate_root = "t"\ntemplates = [\n${rows.map(([kind, output, template = `${kind}.txt`]) => `{ kind = "${kind}", output = '${output}', template = "${template}" },\n`).join('')}]\n`;

async function build(files, { chosen = [source], isLocal = false } = {}) {
  const theme = await Theme.ofGiven(
    Object.entries(files).map(([path, content]) => ({ path, file: new Blob([content]) })),
  );
  const [configuration] = await theme.configurations();
  const site = await writeGitsySite(chosen, { theme, configuration, isLocal }, new Job());
  const { '.nojekyll': noJekyll, ...rest } = unzipSync(
    new Uint8Array(await site.zip.arrayBuffer()),
  );
  expect(noJekyll).toHaveLength(0);
  const unzipped = Object.entries(rest);
  return {
    ...site,
    pages: Object.fromEntries(unzipped.map(([path, bytes]) => [path, strFromU8(bytes)])),
  };
}

const summary = async (settings, template, options = {}) =>
  (
    await build(
      { 'config.toml': `${settings}\n${outputs(['summary', 'out'])}`, 't/summary.txt': template },
      options,
    )
  ).pages.out;

test('all twelve kinds are written, with their variables in their paths', async () => {
  const kinds = {
    repo_list: ['list.csv', '{{ repos.0.name }},{{ extra.by }},{{ site_dir }}'],
    error: ['404', '{{ site_name }}'],
    summary: [
      '%REPO%/index',
      '{{ metadata.clone }} {{ site_dir }} {{ all_files | only_dirs | length }}',
    ],
    history: [
      'log%PAGE%',
      '{{ history | map(attribute="summary") }} {{ page.prev_page }}>{{ page.next_page }}',
    ],
    commit: ['c/%ID%', '{{ ts_to_git_timestamp(ts=commit.ts_utc, tz=-5400) }}'],
    branches: ['branches', '{{ branches | map(attribute="ref_name") }}'],
    branch: ['b/%REF%', '{{ branch.ref_name | url_string }}'],
    tags: ['tags', '{{ tags | map(attribute="ref_name") }}'],
    tag: ['t/%REF%', '{{ tag.summary }} {{ commit.summary }}'],
    files: ['files', '{{ root_files | only_files | map(attribute="name") }}'],
    file: [
      'f/%PATH%',
      '{{ file.mode | mask(mask="0xfff") | oct }} {{ file.size | hex }} {{ file.contents }}',
    ],
    dir: ['d/%NAME%', '{{ files.0.path }}'],
  };
  const settings =
    'site_name = "Wood"\nclone_url = "git:%REPO%"\npaginate_history = 2\nasset_files = ["%TEMPLATE%/a.css"]\n[gitsy_extra]\nby = 5\n';
  const { pages, entry } = await build({
    'config.toml':
      settings + outputs(...Object.entries(kinds).map(([kind, [path]]) => [kind, path])),
    't/a.css': 'a {}',
    ...Object.fromEntries(Object.entries(kinds).map(([kind, [, text]]) => [`t/${kind}.txt`, text])),
  });
  expect(entry).toBe('list.csv');
  expect(pages).toMatchObject({
    'list.csv': 'oak,5,.',
    404: 'Wood',
    'oak/index': 'git:oak .. 1',
    log: '[Prune, Water] >log02',
    log02: '[Plant] log>',
    [`c/${repo.tips.main}`]: 'Tue Nov 14 20:46:20 2023 -0130',
    branches: '[main, topic/one]',
    'b/topic+one': 'topic+one',
    tags: '[v0.10.0, v0.9.0]',
    't/v0.9.0': 'Nine Water',
    files: '[LICENSE, README.md, b.txt, x.bin]',
    'f/x.bin': '644 2 [Binary data (2 bytes)]',
    'f/src+a.c': expect.stringContaining('int main'),
    'd/src': 'src/a.c',
    'assets/a.css': 'a {}',
  });
});

test('hunks are git’s own', async () => {
  const template =
    '{% for h in history.1.diff.files.0.hunks %}{{ h.context }}{% for l in h.lines %}{% if l.kind != "other" %}{{ l.prefix }}{% endif %}{{ l.text }}{% endfor %}{% endfor %}';
  const patch = repo.git('diff', 'main~2', 'main~1');
  expect(await summary('', template)).toBe(`${patch.slice(patch.indexOf('@@'))}\n`);
});

test('code gets the nearest theme, and the notes name it', async () => {
  const settings = 'syntax_highlight = true\nsyntax_highlight_theme = "Solarized (light)"\n';
  const { pages, notes } = await build({
    'config.toml': settings + outputs(['file', 'f/%PATH%']),
    't/file.txt': '',
  });
  expect(pages['oak/file/syntax.css']).toContain('.code{color:#586e75;background:#fdf6e3}');
  expect(notes).toEqual([
    'Code is coloured with highlight.js’s theme base16/solarized-light, the nearest to “Solarized (light)”.',
  ]);
});

test('contents are marked safe only when they are escaped', async () => {
  const files = { 't/file.txt': '{{ file.contents_safe }} {{ file.contents }}' };
  const file = outputs(['file', 'f/%PATH%']);
  const rich = await build({
    ...files,
    'config.toml': `render_markdown = true\nsyntax_highlight = true\n${file}`,
  });
  expect(rich.pages['f/LICENSE']).toBe('true &lt;b&gt;');
  expect(rich.pages['f/README.md']).toBe(
    'true <h1 id="oak">Oak</h1>\n<p><a href="src%2Ba.c">code</a> &lt;script&gt;</p>\n',
  );
  expect((await build({ ...files, 'config.toml': file })).pages['f/LICENSE']).toBe('false <b>');
});

test.each([
  ['limit_history = 2', '{{ history | length }}', '2'],
  ['limit_commits = 1', '{{ history | length }} {{ commit_ids | length }}', '3 1'],
  ['limit_context = 1', '{{ history | length }} {{ commit_ids | length }}', '1 3'],
  ['limit_diffs = 1', '{{ history | map(attribute="stats.additions") }}', '[1]'],
  ['limit_branches = 0\nlimit_tags = 1', '{{ branches | length }} {{ tags | length }}', '0 1'],
  ['limit_tree_depth = 1', '{{ all_files | length }}', '5'],
  [
    'limit_file_size = 3\nreadme_files = ["NO", "LICENSE"]',
    '{{ readme.name }}:{{ readme.contents }}',
    'LICENSE:',
  ],
  ['branch = "v0.9.0"', '{{ history.0.summary }}', 'Water'],
  ['site_url = "https://a.invalid/"', '{{ site_url }}', 'https://a.invalid'],
])('%s', async (settings, template, expected) => {
  expect(await summary(settings, template)).toBe(expected);
});

test('a commit’s id is a branch only in the history of what is ticked', async () => {
  const { repository } = await source.open();
  const shown = showing(repository, { 'refs/tags/v0.9.0': repo.git('rev-parse', 'v0.9.0') });
  const chosen = [{ ...source, open: async () => ({ repository: shown, revision: 'v0.9.0' }) }];
  const siteAt = (revision) =>
    build(
      {
        'config.toml': `branch = "${repo.git('rev-parse', revision)}"\n${outputs(['commit', '%ID%'])}`,
        't/commit.txt': 'a',
      },
      { chosen },
    );
  expect((await siteAt('v0.10.0')).fileCount).toBeGreaterThan(0);
  await expect(siteAt('main')).rejects.toThrow('which is not ticked');
});

test('a size limit ends a repository early, with a note', async () => {
  const { fileCount, notes } = await build({
    'config.toml': `limit_repo_size = 7\n${outputs(['commit', '%ID%'])}`,
    't/commit.txt': '12345',
  });
  expect([fileCount, notes]).toEqual([2, [expect.stringContaining('limit_repo_size was reached')]]);
});

test('sections find their repositories, and what is ignored is told', async () => {
  const sections =
    '[big]\npath = "/srv/Oak.git/"\nlimit_history = 1\nasset_files = ["%REPO%/LICENSE"]\nattributes = { a = 1 }\ncolour = 1\n[elm]\npath = "elm"\n';
  const { pages, notes } = await build({
    'config.toml': `threads = 4\nlimit_history = 2\n${sections}${outputs(['summary', '%REPO%/out'])}`,
    't/summary.txt': '{{ history | length }} {{ metadata.attributes.a }}',
  });
  expect(pages).toEqual({ 'big/out': '1 1', 'big/assets/LICENSE': '<b>' });
  expect(notes.map((note) => note.split(':')[0])).toEqual([
    'elm is left out',
    'threads is ignored',
    'colour in [big] is ignored',
  ]);
});

test('the configuration at the top is found among many other TOML files', async () => {
  const others = Array.from({ length: 600 }, (_, n) => [`a/${n}/Cargo.toml`, '']);
  const files = { 'config.toml': outputs(['summary', 'out']), 't/summary.txt': '{{ name }}' };
  expect((await build({ ...Object.fromEntries(others), ...files })).pages).toEqual({ out: 'oak' });
});

test('repositories whose names give one folder each get their own', async () => {
  const chosen = ['oak', 'oak?'].map((name) => ({ ...source, name }));
  const files = { 'config.toml': outputs(['summary', '%REPO%/out']), 't/summary.txt': '' };
  expect(Object.keys((await build(files, { chosen })).pages)).toEqual(['oak/out', 'oak-2/out']);
});

test('the older form of configuration is read too', async () => {
  const older =
    '[gitsy_templates]\npath = "t/"\nrepo_summary = "s.html"\n[gitsy_outputs]\nrepo_summary = "src/%REPO%.md"';
  expect((await build({ 'a/old.toml': older, 'a/t/s.html': '# {{ name }}' })).pages).toEqual({
    'src/oak.md': '# oak',
  });
});

test.each([
  ['a BOM', (text) => Buffer.from(`\ufeff${text}`)],
  ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
])('files with %s and decomposed names give the same site, also from a zip', async (_, save) => {
  const files = {
    'thème/config.toml': save(`site_name = "Forêt"\n${outputs(['summary', 'été', 'résumé.txt'])}`),
    ['thème/t/résumé.txt'.normalize('NFD')]: save('{{ site_name }}\nà\n'),
  };
  expect((await build(files)).pages).toEqual({ été: 'Forêt\nà\n' });
  expect((await build({ 'a.zip': zipSync(files) })).pages).toEqual({ été: 'Forêt\nà\n' });
});

test.each([
  [`\nsite_name = oops\n${outputs(['summary', 'a'])}`, 'line 2: This is not valid TOML'],
  [
    `# limit_tags = 1\nlimit_tags = "1"\n${outputs(['summary', 'a'])}`,
    'line 2: limit_tags must be a whole number',
  ],
  [outputs(['summary', 'a'], ['sumary', 'b']), 'line 5: There is no kind “sumary”'],
  [
    Buffer.from(`\nsite_name = "Forêt"\n${outputs(['summary', 'a'])}`, 'latin1'),
    'line 2: This text is not UTF-8',
  ],
  [outputs(['tag', 'a']), 'line 4: The template “t/tag.txt” is not among'],
  [
    `asset_files = ["../secret"]\n${outputs(['summary', 'a'])}`,
    'line 1: The asset “../secret” is not among',
  ],
  ...['../a', '/a', 'a/../../b', '..\\a', 'C:\\a'].map((path) => [
    outputs(['summary', path]),
    `line 4: The output “${path}” would be outside`,
  ]),
])('a bad configuration is refused with its line: %#', async (text, message) => {
  await expect(build({ 'config.toml': text, 't/summary.txt': '' })).rejects.toThrow(
    `config.toml, ${message}`,
  );
});

test.each([
  ['\n{{ 1 + }}', 'Expected a value, but found “}}”.', 'Correct the template, then try again.'],
  [
    '\n{{ nmae }}',
    'There is no variable “nmae” on this page.',
    'Check its spelling, or give it a default with | default(value="…").',
  ],
])('a template’s mistake reaches the page with its hint: %j', async (template, message, hint) => {
  expect(await summary('', template).catch(toProblem)).toMatchObject({
    code: 'bad-template',
    message: `t/summary.txt, line 2: ${message}`,
    hint,
  });
});

test('no name leads out of the zip', async () => {
  const odd = new TestRepo();
  const blob = odd.write('blob', 'x');
  odd.commit(
    'Odd',
    {},
    {
      tree: odd.rawTree([
        ['100644', '..', blob],
        ['100644', '.git', blob],
      ]),
    },
  );
  const { pages } = await build(
    {
      'config.toml': outputs(['summary', '%REPO%/a'], ['file', '%NAME%/b']),
      't/summary.txt': '',
      't/file.txt': '',
    },
    {
      chosen: [
        {
          name: '..',
          url: '',
          open: async () => ({ repository: await load(odd), revision: 'HEAD' }),
        },
      ],
    },
  );
  expect(Object.keys(pages)).toEqual(['_.._/a', '_.._/b', '_.git_/b', '_.._/file/syntax.css']);
});
