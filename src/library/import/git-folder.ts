import type { Bytes } from '../../base/bytes.ts';
import { TreeringError } from '../../base/errors.ts';
import type { Job } from '../../base/job.ts';
import { decodeText } from '../../base/text.ts';
import { corrupt } from '../../git/corrupt.ts';
import { readLooseObject } from '../../git/loose-object.ts';
import { isObjectId } from '../../git/objects.ts';
import { PackWriter } from '../../git/pack/pack-writer.ts';
import { emptyRepository, sha256Repository, type Delivery } from '../../git/receive.ts';
import { offeredRefs, type Refs } from '../../git/refs.ts';
import type { Folder } from './given-files.ts';

const WANTED =
  /^(HEAD|config|shallow|packed-refs|refs\/(heads|tags|remotes\/origin)\/.+|objects\/(pack\/[^/]+\.pack|[0-9a-f]{2}\/[0-9a-f]{38}))$/;
const REMAINS = /^([^/]+\/)?(\.git\/|objects\/(pack\/[^/]+\.pack|[0-9a-f]{2}\/[0-9a-f]{38})$)/;
const BUNDLE_HINT =
  'In the project, run "git bundle create lesson.bundle --all", and import that file.';

/** The outermost git directory among the paths, ending in a slash unless it is the top. */
export function findGitDirectory(paths: readonly string[]): string | undefined {
  const has = (prefix: string): boolean => paths.some((path) => path.startsWith(prefix));
  return paths
    .filter((path) => /(^|\/)HEAD$/.test(path))
    .map((path) => path.slice(0, -'HEAD'.length))
    .sort((a, b) => a.split('/').length - b.split('/').length)
    .find((folder) => has(`${folder}objects/`) || has(`${folder}config`));
}

/** Files with the remains of a history must not pass for files that never had one. */
export function refuseBrokenHistory(paths: readonly string[]): void {
  if (paths.some((path) => /^([^/]+\/)?\.git$/.test(path))) {
    const message = 'This is a worktree or a submodule, whose history is kept in another folder.';
    throw new TreeringError('not-a-repository', message, BUNDLE_HINT);
  }
  if (paths.some((path) => REMAINS.test(path))) {
    const message = 'Its .git folder is damaged: the file HEAD, or the history itself, is missing.';
    const hint = 'Get a fresh copy. To import only the files, take the .git folder out first.';
    throw new TreeringError('corrupt', message, hint);
  }
}

export function noHistory(): TreeringError {
  return new TreeringError(
    'not-a-repository',
    'This holds files but no history: there is no .git folder in it. A forge’s “Download ZIP” is like that.',
    'Paste the project’s address instead, or import a folder made with "git clone", or a git bundle.',
  );
}

/** A git directory as a delivery, with the address of its own origin if it has one. */
export async function readGitDirectory(
  folder: Folder,
  root: string,
  job: Job,
): Promise<Delivery & { remote?: string }> {
  await job.step({ phase: 'Reading the files' });
  const paths = folder.paths.filter(
    (path) => path.startsWith(root) && WANTED.test(path.slice(root.length)),
  );
  const files = new Map(
    [...(await folder.read(paths))].map(([path, bytes]) => [path.slice(root.length), bytes]),
  );
  const text = (path: string): string =>
    decodeText(files.get(path) ?? new Uint8Array()).text.trim();
  const config = text('config');
  if (/objectformat\s*=\s*sha256/i.test(config)) throw sha256Repository();
  if (/refstorage\s*=\s*reftable/i.test(config)) {
    throw new TreeringError(
      'not-a-repository',
      'This repository keeps its branches as a reftable, which Treering cannot read.',
      BUNDLE_HINT,
    );
  }

  const refs = readRefs([...files.keys()], text);
  if (Object.keys(refs).length === 0) throw emptyRepository();
  const head = /^ref: (refs\/heads\/(.+))$/.exec(text('HEAD'));
  const packs = [...files].filter(([path]) => path.endsWith('.pack')).map(([, bytes]) => bytes);
  return {
    packs: [...packs, ...(await packLooseObjects(files, job))],
    refs,
    defaultBranch: refs[head?.[1] ?? ''] ? head?.[2] : undefined,
    shallow: text('shallow').split(/\s+/).filter(isObjectId),
    remote: /\[remote "origin"\][^[]*?^\s*url\s*=\s*(\S+)/m.exec(config)?.[1],
  };
}

function readRefs(paths: string[], text: (path: string) => string): Refs {
  const all = new Map(
    [...text('packed-refs').matchAll(/^([0-9a-f]{40}) (refs\/\S+)/gm)].map(
      ([, id = '', name = '']) => [name, id],
    ),
  );
  for (const path of paths.filter(
    (each) => /^(refs\/|HEAD$)/.test(each) && !each.endsWith('.lock'),
  )) {
    if (isObjectId(text(path))) all.set(path.normalize(), text(path));
    else if (!text(path).startsWith('ref: ')) throw corrupt(`the file ${path} names no commit`);
  }
  return offeredRefs(all);
}

async function packLooseObjects(files: ReadonlyMap<string, Bytes>, job: Job): Promise<Bytes[]> {
  const loose = [...files].filter(([path]) => /^objects\/\w\w\//.test(path));
  const writer = new PackWriter();
  for (const [done, [path, compressed]] of loose.entries()) {
    const id = path.slice('objects/'.length).replace('/', '');
    writer.add(id, await readLooseObject(id, compressed));
    await job.step({ phase: 'Reading the files', done, total: loose.length });
  }
  return loose.length > 0 ? [(await writer.finish()).pack] : [];
}
