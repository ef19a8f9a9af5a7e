import { toHex, type Bytes } from '../../base/bytes.ts';
import { TreeringError } from '../../base/errors.ts';
import type { Job } from '../../base/job.ts';
import { decodeText } from '../../base/text.ts';
import { corrupt } from '../../git/corrupt.ts';
import { sha1 } from '../../git/hash.ts';
import { readLooseObject } from '../../git/loose-object.ts';
import { isObjectId } from '../../git/objects.ts';
import { PackWriter } from '../../git/pack/pack-writer.ts';
import { emptyRepository, sha256Repository, type Delivery } from '../../git/receive.ts';
import { offeredRefs, trackedRefs, type Refs } from '../../git/refs.ts';
import { message, type Message } from '../../messages/messages.ts';
import type { Folder } from './given-files.ts';

const WANTED =
  /^(HEAD|FETCH_HEAD|config|shallow|packed-refs|refs\/(heads|tags|remotes\/origin)\/.+|objects\/(pack\/[^/]+\.pack|[0-9a-f]{2}\/[0-9a-f]{38}))$/;
const REMAINS = /^([^/]+\/)?(\.git\/|objects\/(pack\/[^/]+\.pack|[0-9a-f]{2}\/[0-9a-f]{38})$)/;
const REPLACED = message(
  'This repository swaps some commits for others, with "git replace" or grafts. Treering shows the original ones, as a clone would.',
);
const BUNDLE_HINT = message(
  'In the project, run "git bundle create lesson.bundle --all", and import that file.',
);

export interface GitDirectory extends Delivery {
  /** The address of its own origin. */
  remote?: string;
  /** The cause, should an object that is needed turn out to be missing. */
  whyIncomplete?: TreeringError;
  /** How it will differ from what git shows. */
  notice?: Message;
}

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
    const cause = message(
      'This is a worktree or a submodule, whose history is kept in another folder.',
    );
    throw new TreeringError('not-a-repository', cause, BUNDLE_HINT);
  }
  if (paths.some((path) => REMAINS.test(path))) {
    const cause = message(
      'Its .git folder is damaged: the file HEAD, or the history itself, is missing.',
    );
    const hint = message(
      'Get a fresh copy. To import only the files, take the .git folder out first.',
    );
    throw new TreeringError('corrupt', cause, hint);
  }
}

export function noHistory(): TreeringError {
  return new TreeringError(
    'not-a-repository',
    message(
      'This holds files but no history: there is no .git folder in it. A forge’s “Download ZIP” is like that.',
    ),
    message(
      'Paste the project’s address instead, or import a folder made with "git clone", or a git bundle.',
    ),
  );
}

export async function readGitDirectory(
  folder: Folder,
  root: string,
  job: Job,
): Promise<GitDirectory> {
  await job.step({ phase: message('Reading the files') });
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
      message('This repository keeps its branches as a reftable, which Treering cannot read.'),
      BUNDLE_HINT,
    );
  }

  const allRefs = readRefs([...files.keys()], text);
  const refs = offeredRefs(allRefs);
  if (Object.keys(refs).length === 0) throw emptyRepository();
  const head = /^ref: (refs\/heads\/(.+))$/.exec(text('HEAD'));
  const remote = /\[remote "origin"\][^[]*?^\s*url\s*=\s*(\S+)/m.exec(config)?.[1];
  const has = (path: string): boolean => folder.paths.includes(root + path);
  const packed = await finishedPacks(files, has);
  const loose = await packLooseObjects(files, job);
  const isReplaced =
    has('info/grafts') ||
    text('packed-refs').includes(' refs/replace/') ||
    folder.paths.some((path) => path.startsWith(`${root}refs/replace/`));
  return {
    packs: [...packed.packs, ...loose.packs],
    whyIncomplete: has('objects/info/alternates') ? sharedClone() : (loose.damage ?? packed.damage),
    notice: isReplaced ? REPLACED : undefined,
    refs,
    upstream: { ...trackedRefs(allRefs), ...fetchedTags(allRefs, text('FETCH_HEAD'), remote) },
    defaultBranch: refs[head?.[1] ?? ''] ? head?.[2] : undefined,
    shallow: text('shallow').split(/\s+/).filter(isObjectId),
    remote,
  };
}

function readRefs(paths: string[], text: (path: string) => string): Map<string, string> {
  const all = new Map(
    [...text('packed-refs').matchAll(/^([0-9a-f]{40}) (refs\/\S+)/gm)].map(
      ([, id = '', name = '']) => [name, id],
    ),
  );
  for (const path of paths.filter(
    (each) => /^(refs\/|HEAD$)/.test(each) && !each.endsWith('.lock'),
  )) {
    if (isObjectId(text(path))) all.set(path.normalize(), text(path));
    else if (!text(path).startsWith('ref: '))
      throw corrupt(message('the file {path} names no commit', { path }));
  }
  return all;
}

/** Git keeps no record of pushed tags. The only proof is that the last fetch found one on the origin. */
function fetchedTags(refs: ReadonlyMap<string, string>, fetchHead: string, origin = ''): Refs {
  const lines = fetchHead.matchAll(/^([0-9a-f]{40})\t[^\t]*\ttag '(\S+)' of (.*)/gm);
  const tags: Record<string, string> = {};
  for (const [, id = '', name, remote = ''] of lines) {
    const ref = `refs/tags/${name}`;
    if (asFetchNamesIt(remote) === asFetchNamesIt(origin) && refs.get(ref) === id) tags[ref] = id;
  }
  return tags;
}

/** Git leaves out the sign-in and the `.git`. */
function asFetchNamesIt(remote: string): string {
  return remote.replace(/^(\w+:\/\/)?[^/]*@/, '$1').replace(/(\/?\.git)?\/*$/, '');
}

function sharedClone(): TreeringError {
  return new TreeringError(
    'not-a-repository',
    message(
      'This was made with "git clone --shared" or "--reference", so its history is kept in another folder.',
    ),
    BUNDLE_HINT,
  );
}

/** As in git, a damaged file matters only if something in it is needed. */
interface Salvaged {
  packs: Bytes[];
  damage?: TreeringError;
}

/** Git writes a pack's index last, so a pack without one may have been left half written. */
async function finishedPacks(
  files: ReadonlyMap<string, Bytes>,
  has: (path: string) => boolean,
): Promise<Salvaged> {
  const salvaged: Salvaged = { packs: [] };
  for (const [path, pack] of files) {
    if (!path.endsWith('.pack')) continue;
    const isIndexed = has(path.replace(/pack$/, 'idx')) && !path.includes('/.tmp-');
    if (isIndexed || (await endsInItsChecksum(pack))) salvaged.packs.push(pack);
    else salvaged.damage ??= corrupt(message('the file {path} is cut short or altered', { path }));
  }
  return salvaged;
}

async function endsInItsChecksum(pack: Bytes): Promise<boolean> {
  return toHex(await sha1(pack.subarray(0, -20))) === toHex(pack.subarray(-20));
}

async function packLooseObjects(files: ReadonlyMap<string, Bytes>, job: Job): Promise<Salvaged> {
  const loose = [...files].filter(([path]) => /^objects\/\w\w\//.test(path));
  const writer = new PackWriter();
  let damage: TreeringError | undefined;
  let added = 0;
  for (const [done, [path, compressed]] of loose.entries()) {
    const id = path.slice('objects/'.length).replace('/', '');
    try {
      writer.add(id, await readLooseObject(id, compressed));
      added++;
    } catch (error) {
      if (!(error instanceof TreeringError) || error.code !== 'corrupt') throw error;
      damage ??= error;
    }
    await job.step({ phase: message('Reading the files'), done, total: loose.length });
  }
  return { packs: added > 0 ? [(await writer.finish()).pack] : [], damage };
}
