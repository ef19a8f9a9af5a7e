// The built command, on small repositories.
import { execFile, execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { filesBelow } from '../src/command/list-files.ts';
import { writeFileIn } from '../src/testing/loose-objects.ts';
import { listen } from '../src/testing/servers.ts';
import { GIT_ENV, scratch, TestRepo } from '../src/testing/test-repo.ts';
import { expect, exportSite, step, test } from './support/fixtures.ts';
import { manifest, vitePage } from './support/projects.ts';

function treering(cwd, ...args) {
  const options = { cwd, env: { ...process.env, ...GIT_ENV } };
  return new Promise((done) =>
    execFile(
      process.execPath,
      [resolve('lib/command/main.js'), ...args],
      options,
      (error, out, err) => done({ code: error?.code ?? 0, said: out + err }),
    ),
  );
}
const done = (words = '') => ({ code: 0, said: expect.stringContaining(words) });
const refused = (words) => ({ code: 2, said: expect.stringContaining(words) });

const git = (cwd, ...args) =>
  execFileSync('git', args, { cwd, env: GIT_ENV, stdio: 'pipe' }).toString().trim();

function cloneOf(repo, ...options) {
  const folder = join(scratch(), 'project');
  git(
    '.',
    'clone',
    '--quiet',
    ...options,
    options.includes('--shared') ? repo.path : `file://${repo.path}`,
    folder,
  );
  return folder;
}

function marked(path = 'main.js') {
  const repo = new TestRepo();
  repo.setBranch('start', repo.commit('Start\n', { 'docs/a.txt': 'a\n' }));
  repo.commit('<s>Greet\n', { [path]: 'console.log("hi");\n' });
  repo.commit('Greet twice\n', { [path]: 'console.log("hi");\nconsole.log("hi");\n' });
  repo.commit('</s>Greetings\n');
  return repo;
}

function siteIn(folder) {
  const paths = filesBelow(folder).filter((path) => path !== '.treering-files.json');
  return Object.fromEntries(
    paths.map((path) => [path, readFileSync(join(folder, path), 'latin1')]),
  );
}

async function built(cwd) {
  const out = scratch();
  expect(await treering(cwd, 'build', '--out', out)).toEqual(done('Wrote'));
  return siteIn(out);
}

test('build writes the files that Import and Download site give', async ({ page, app }) => {
  const clone = cloneOf(marked());
  git(
    clone,
    'remote',
    'set-url',
    'origin',
    'https://ann:SECRET@git.example.invalid/ann/project.git',
  );
  git(clone, 'commit', '--allow-empty', '-m', 'Only here');
  const out = scratch();
  expect(await treering(clone, 'build', '--out', out)).toEqual(done('not pushed'));

  await page.goto(app.url);
  await page.locator('input[webkitdirectory]').setInputFiles(clone);
  await expect(step(page, '1')).toBeVisible();
  // A browser's register has a random id, which goes into the edition's digest too.
  const unnamed = (site) => {
    const [, register, edition] = /"register":"(\w+)","edition":"(\w+)"/.exec(
      site['site/tutorial.js'],
    );
    const texts = Object.entries(site).map(([path, text]) => [
      path,
      text.replaceAll(register, '').replaceAll(edition, ''),
    ]);
    return Object.fromEntries(texts);
  };
  expect(unnamed(siteIn(out))).toEqual(unnamed(siteIn(await exportSite(page))));
  expect(JSON.stringify(siteIn(out))).not.toContain('SECRET');
});

test('every kind of clone gives the same site, or says what to do', async () => {
  // Nothing in it can be run, and it has snapshots all the same.
  const repo = marked('notes.txt');
  repo.git('config', 'uploadpack.allowFilter', 'true');
  const site = await built(repo.path);
  const tip = repo.tips.main;
  expect(site[`commit-trees/${tip.slice(0, 2)}/${tip.slice(2)}/docs/a.txt`]).toBe('a\n');
  const clone = cloneOf(repo, '--shared');
  const worktree = join(scratch(), 'other');
  git(clone, 'worktree', 'add', '--detach', worktree);
  expect(await built(join(worktree, 'docs'))).toEqual(site);

  // As CI checks out a pull request.
  const packed = cloneOf(repo);
  git(packed, 'checkout', '--detach');
  git(packed, 'commit', '--allow-empty', '-m', 'Proposed');
  const out = scratch();
  await treering('.', 'build', packed, '--out', out);
  const later = siteIn(out);
  expect(later['tutorial.json']).toContain('Proposed');
  const idsOf = (files) => files['site/tutorial.js'].match(/"(tutorial|id)":"\w+"/g);
  expect(idsOf(later).slice(0, -1)).toEqual(idsOf(site));

  // Over the last build, a step keeps its id even when its commit is rewritten.
  git(packed, 'commit', '--amend', '--allow-empty', '-m', 'Proposed!');
  await treering(packed, 'build', '--out', out, '--no-snapshots');
  expect(siteIn(out)['tutorial.json']).toContain('Proposed!');
  expect(idsOf(siteIn(out))).toEqual(idsOf(later));
  expect(existsSync(join(out, 'commit-trees'))).toBe(false);

  const failure = (cwd) => treering(cwd, 'build', '--out', 'site');
  expect(await failure(cloneOf(repo, '--depth=1'))).toEqual(refused('fetch-depth: 0'));
  expect(await failure(cloneOf(repo, '--filter=blob:none'))).toEqual(refused('is partial'));
  expect(await failure(scratch())).toEqual(refused('not in a git repository'));
  expect(await treering('.', '--port', 'x')).toMatchObject({ code: 1 });
});

test('dendrify, linearize and roll-up write one branch, and move none unasked', async () => {
  const clone = cloneOf(marked());
  expect(await treering(clone, 'dendrify', 'tree', 'start', 'main')).toEqual(done());
  expect(git(clone, 'log', '--merges', '--format=%s', 'tree')).toBe('Greetings');
  git(clone, 'pack-refs', '--all');
  expect(await treering(clone, 'linearize', 'tree', 'start', 'tree')).toEqual(refused('--force'));
  expect(await treering(clone, 'dendrify', 'main', 'start', 'main', '--force')).toEqual(
    refused('checked out'),
  );
  expect(await treering(clone, 'linearize', 'tree', 'start', 'tree', '--force')).toEqual(done());
  expect(git(clone, 'rev-parse', 'tree')).toBe(git(clone, 'rev-parse', 'origin/main'));

  git(clone, 'tag', 'greet.1.1', 'main~2');
  git(clone, 'tag', 'greet.1.2', 'main~1');
  expect(await treering(clone, 'roll-up', 'final', 'start', 'main~1')).toEqual(done());
  expect(git(clone, 'rev-list', '--count', '--no-merges', 'origin/start..final')).toBe('1');
  expect(git(clone, 'diff', 'final', 'main')).toBe('');
  git(clone, 'fsck', '--strict');
  expect(git(clone, 'status', '--porcelain')).toBe('');
});

test('check names a failing step with its file and line', async () => {
  const repo = marked();
  repo.commit('Part\n', { 'main.js': 'console.log("hi");\nconsol.log("bye");\n' });
  repo.commit('Use a package\n', {
    'main.js': null,
    'package.json': manifest({ vite: '^5', word: '1' }),
    'index.html': vitePage('/app.js'),
    'app.js': 'import word from "word"; document.body.append(word);',
  });
  const headers = { 'access-control-allow-origin': '*', 'content-type': 'text/javascript' };
  const host = await listen(
    createServer((_, out) => out.writeHead(200, headers).end('export default "hi";')),
  );
  const { code, said } = await treering(repo.path, 'check', '--offline', '--packages', host.url);
  await host.stop();
  expect(said).toMatch(/Step 3 fails: Part .*\n.*\n +main\.js:2: ReferenceError/);
  expect(said).toContain('Passed: 3. Failed: 1.');
  expect(code).toBe(1);
});

test('a book, a pack and a repository site hold only what may go out', async () => {
  const clone = cloneOf(marked());
  git(clone, 'branch', 'solutions');
  const folder = scratch();
  expect(await treering(folder, 'book', 'init')).toEqual(done());
  expect(await treering(folder, 'book', 'init')).toEqual(refused('already'));
  writeFileIn(folder, 'preface.md', '# Preface\n\n    git://project.git/#main!wc -l main.js\n');
  expect(await treering(folder, 'book', 'build')).toEqual(refused('preface.md:3: The repository'));
  expect(await treering(folder, 'book', 'build', '--repo', clone)).toEqual(done());
  expect(siteIn(join(folder, 'book'))['preface.html']).toContain('2 main.js');

  writeFileIn(
    folder,
    'design/t/refs.txt',
    '{% for branch in branches %}{{ branch.ref_name }} {% endfor %}',
  );
  writeFileIn(
    folder,
    'design/config.toml',
    `[gitsy_outputs]
output_root = "public"
template_root = "t"
templates = [{ template = "refs.txt", output = "%REPO%.txt", kind = "branches" }]
[mine]
path = "${clone}"`,
  );
  const design = join(folder, 'design');
  expect(await treering(design, 'repository-site', '--clean', '--local', '--quiet')).toEqual(
    done('Left out: 1 branch (solutions)'),
  );
  expect(siteIn(join(design, 'public'))['mine.txt'].trim().split(' ').sort()).toEqual([
    'main',
    'start',
  ]);

  expect(await treering(clone, 'pack', '--out', 'class')).toEqual(done('1 branch (main)'));
  const { lessons } = JSON.parse(readFileSync(join(clone, 'class/classroom.json'), 'utf8'));
  const heads = git(clone, 'bundle', 'list-heads', join('class', lessons[0].address.repo));
  expect(heads.match(/refs\/heads\/.*/g)).toEqual(['refs/heads/main']);
  expect(existsSync(join(clone, 'class/index.html'))).toBe(true);
});
