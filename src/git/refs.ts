import { naturalOrder } from '../base/words.ts';

/** Object ids by full ref name. */
export type Refs = Readonly<Record<string, string>>;

export interface NamedRef {
  kind: 'branch' | 'tag';
  name: string;
  /** The name, or `heads/<name>` for a branch that has the same name as a tag. */
  revision: string;
  id: string;
}

/** Refs as the source last showed them live here, apart from those made on this device. */
export const ORIGIN = 'refs/origin/';

/** What was pushed from this device to any other remote. */
export const PUSHED = 'refs/pushed/';

export function originRef(sourceRef: string): string {
  return ORIGIN + sourceRef.slice('refs/'.length);
}

export function shortName(ref: string): string {
  return ref.replace(/^refs\/\w+\//, '');
}

/** What the source's refs point at, each once. */
export function sourceTips(refs: Refs): string[] {
  const held = Object.entries(refs).filter(([name]) => name.startsWith(ORIGIN));
  return [...new Set(held.map(([, id]) => id))];
}

/** Looks a name up as git does, tags first. A ref made on this device hides the source's. */
export function findRef(refs: Refs, name: string): string | undefined {
  const bare = name.replace(/^refs\//, '');
  const candidates = [bare, `tags/${bare}`, `heads/${bare}`];
  const local = candidates.flatMap((path) => [`refs/${path}`, ORIGIN + path]);
  const tracking = bare.replace(/^(remotes\/)?origin\//, `${ORIGIN}heads/`);
  const found = [...local, tracking].find((full) => Object.hasOwn(refs, full));
  return found ? refs[found] : undefined;
}

/** Branches, then tags, each in natural order. A branch that differs from the source's is there twice. */
export function namedRefs(refs: Refs): NamedRef[] {
  const named: NamedRef[] = [];
  for (const [full, id] of Object.entries(refs)) {
    const [, fromOrigin, folder, bare] = /^refs\/(origin\/)?(heads|tags)\/(.+)$/.exec(full) ?? [];
    if (!bare) continue;
    const kind = folder === 'heads' ? 'branch' : 'tag';
    const localId = fromOrigin ? refs[`refs/${folder}/${bare}`] : undefined;
    if (localId === id || (localId && kind === 'tag')) continue;
    const name = localId ? `origin/${bare}` : bare;
    const isHidden = kind === 'branch' && findRef(refs, `refs/tags/${name}`);
    named.push({ kind, name, revision: isHidden ? `heads/${name}` : name, id });
  }
  return named.sort((a, b) => a.kind.localeCompare(b.kind) || naturalOrder(a.name, b.name));
}

/** The branch that a source's HEAD most likely means, when the source does not say. */
export function guessDefaultBranch(sourceRefs: Refs): string | null {
  const branches = namedRefs(sourceRefs).filter(({ kind }) => kind === 'branch');
  const atHead = branches.filter(({ id }) => id === sourceRefs.HEAD);
  const names = (atHead.length > 0 ? atHead : branches).map(({ name }) => name);
  return ['main', 'master'].find((name) => names.includes(name)) ?? names[0] ?? null;
}

/** The branches that an imported clone last saw on its origin, under their names there. */
export function trackedRefs(all: ReadonlyMap<string, string>): Refs {
  const refs: Record<string, string> = {};
  for (const [name, id] of all) {
    const branch = /^refs\/remotes\/origin\/(?!HEAD$)(.+)/.exec(name)?.[1];
    if (branch) refs[`refs/heads/${branch}`] = id;
  }
  return refs;
}

/**
 * The branches and tags of an imported clone or bundle. `origin/x` counts as the branch `x`, since
 * a clone has most branches only that way.
 */
export function offeredRefs(all: ReadonlyMap<string, string>): Refs {
  const refs: Record<string, string> = {};
  for (const [name, id] of all) {
    const own = name.replace(/^refs\/remotes\/origin\/(?!HEAD$)/, 'refs/heads/');
    if (/^(HEAD$|refs\/(heads|tags)\/)/.test(own)) refs[own] = all.get(own) ?? id;
  }
  return refs;
}
