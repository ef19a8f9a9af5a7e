import type { Job } from '../base/job.ts';
import { fileText } from '../git/file-text.ts';
import { findFile } from '../git/files.ts';
import type { History } from '../git/history.ts';
import type { ObjectStore } from '../git/object-store.ts';
import type { OverlayStore } from '../git/overlay-store.ts';
import type { NamedRef } from '../git/refs.ts';
import type { Tag } from '../git/tags.ts';
import type { Message, Words } from '../messages/messages.ts';
import type { FoundSteps } from './outline.ts';
import type { VersionChoice } from './releases/tag-versions.ts';

/** Files that every repository has, and that teach nothing. */
export const HOUSEKEEPING =
  /^(\..*|(readme|licen[cs]e|copying|contributing|code[-_]of[-_]conduct|changelog|authors|notice|cname)\b.*)$/i;

/** All that a convention may look at. */
export interface Evidence {
  objects: ObjectStore;
  history: History;
  /** Every tag of the repository, also those outside the history. */
  tags: readonly Tag[];
  versions: VersionChoice;
  refs: readonly NamedRef[];
  defaultBranch: string | null;
  /** The revision that the user asked for; null when they left it to us. */
  namedTo: string | null;
  /** The reader's languages, the best liked first. */
  languages: readonly string[];
  /** Set where `history` is only the last commit, and a lesson need not be read until it is shown. */
  isLazy?: boolean;
  /** For trees and commits that the repository does not have. */
  overlay: OverlayStore;
  job: Job;
}

/** One way to read a repository. */
export interface Finding {
  /** As the end of a sentence that begins "since". */
  reason: Words;
  /** False where the evidence is even: it is then offered, and not chosen. */
  isSure: boolean;
  read(): FoundSteps | Promise<FoundSteps>;
}

/** A way of keeping lessons that takes more than one line of history. Null where there is no sign of it. */
export type Course = (evidence: Evidence) => Promise<Finding | null>;

/** A way of writing chapters into a history. */
export interface Convention {
  /** Why it fits, as the end of a sentence that begins "since"; null when it does not. */
  fits(evidence: Evidence): Message | null;
  /** Shows every commit once, however poorly the history follows the convention. */
  read(evidence: Evidence): FoundSteps | Promise<FoundSteps>;
}

export function tagsInRange({ tags, history }: Evidence): Tag[] {
  return tags.filter(({ commit }) => history.commits.has(commit));
}

export async function readText(
  objects: ObjectStore,
  tree: string,
  path: string,
): Promise<string | null> {
  const file = await findFile(objects, tree, path);
  if (!file || file.kind === 'submodule') return null;
  return (await fileText(objects, file)).replace(/\r\n?/g, '\n');
}

/** The titles along the main line, oldest first. */
export function mainLineTitles({ commits, to }: History): string[] {
  const titles: string[] = [];
  for (let commit = commits.get(to); commit; commit = commits.get(commit.parents[0] ?? '')) {
    titles.push(commit.message.trimStart().split('\n', 1)[0] ?? '');
  }
  return titles.reverse();
}

export function isBotBranch(name: string): boolean {
  return /^(dependabot|renovate|snyk-|greenkeeper|gh-pages$)/.test(name);
}

/** A few commits, or no file but a README and the like. */
export async function isNextToNothing({ objects, history }: Evidence): Promise<boolean> {
  if (history.commits.size <= 2) return true;
  const { tree } = await objects.commit(history.to);
  return (await objects.tree(tree)).every(({ name }) => HOUSEKEEPING.test(name));
}
