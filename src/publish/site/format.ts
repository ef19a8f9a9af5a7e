// The files of an exported site that its own reader loads. A page on file:// can load scripts but
// cannot fetch, so data comes as a script that calls `treeringData(path, value)`.
import { fromBinaryString, toBase64, utf8 } from '../../base/bytes.ts';
import type { TreeFile } from '../../git/files.ts';
import type { Identity } from '../../library/edition.ts';
import type { Words } from '../../messages/messages.ts';
import type { DeclaredCheck } from '../../outline/checks.ts';
import type { ReadStep } from '../../outline/identity/identify.ts';
import type { ContentsEntry, Links } from '../../render/tutorial.ts';

export interface SiteEntry extends ContentsEntry {
  /** Which page holds the step, from 1. */
  part: number;
  /** Its trees, which name their listings. */
  before: string;
  after: string;
  aliases?: string[];
}

export interface SiteData extends Pick<Identity, 'tutorial' | 'register'> {
  /** Added to each file's URL, so that a browser uses no cached file from an earlier edition. */
  edition: string;
  title: string;
  /** The tutorial's, as a BCP 47 tag. */
  language: string;
  /** Such as "4 sections, 26 steps". */
  size: Words;
  contents: SiteEntry[];
  links: Links;
  hasSnapshots: boolean;
}

/** Whole files for one page. Versions of a file share most lines, so each line is stored once. */
export interface LinePool {
  lines: string[];
  /** By `poolKey`: pairs of a first line and a length. */
  files: Record<string, number[]>;
}

export interface SnapshotFile extends TreeFile {
  /** The page whose pool has the file's lines; 0 when none has. */
  part: number;
  /** Left out for UTF-8. */
  encoding?: string;
}

/** The name of the frame in which the reader loads its other pages. */
export const LOADER_FRAME = 'treering-loader';

/**
 * The fragment of an embed's address. A stylesheet can match it with `:target`, but cannot see the
 * query.
 */
export const EMBED_FRAGMENT = 'embedded';

export const SITE_FILES = {
  tutorial: 'site/tutorial.js',
  about: 'about.html',
  search: 'site/search.js',
  result: 'site/result.html',
  editor: 'site/editor.js',
  part: (part: number): string => (part === 1 ? 'index.html' : `part-${part}.html`),
  pool: (part: number): string => `site/lines-${part}.js`,
  fragment: (stepIndex: number, key: string): string => `folded-${stepIndex + 1}-${key}.html`,
  listing: (tree: string): string => `site/trees/${tree}.js`,
  notebook: (id: string): string => `site/notebooks/${id}.js`,
  blob: (id: string): string => `site/blobs/${id}.js`,
};

/** The name counts, because it decides the highlighting. */
export function poolKey({ id, path }: TreeFile): string {
  return id + path.slice(path.lastIndexOf('/') + 1);
}

export function linesFromPool({ lines, files }: LinePool, file: TreeFile): string[] | undefined {
  const runs = files[poolKey(file)];
  return runs?.flatMap((start, at) =>
    at % 2 ? [] : lines.slice(start, start + (runs[at + 1] ?? 0)),
  );
}

/** A site's steps with the ids that it gave them, for a register. */
export function stepsOfSite(contents: readonly SiteEntry[]): ReadStep[] {
  return contents.map(({ id, title, size, before, after, aliases = [] }) => ({
    title,
    isSection: size > 0,
    before,
    after,
    aliases,
    wantedId: id,
    isGiven: true,
  }));
}

/** Base64, so that a look at the page's source does not give the answers away. It is not encryption. */
export function sealChecks(checks: readonly DeclaredCheck[]): string {
  return toBase64(utf8(JSON.stringify(checks)));
}

export function unsealChecks(sealed: string): DeclaredCheck[] {
  return JSON.parse(new TextDecoder().decode(fromBinaryString(atob(sealed))));
}

export function dataScript(path: string, value: unknown): string {
  return `treeringData(${JSON.stringify(path)},${JSON.stringify(value)});\n`;
}
