// What `.gitattributes` files say about how a file is shown.
import { folderOf } from '../base/paths.ts';
import { encodingOf } from '../base/text.ts';
import type { ObjectStore } from '../git/object-store.ts';
import type { TreeEntry } from '../git/objects.ts';
import { readTextFile } from './text-file.ts';

/** Each is absent where no rule speaks of it. */
export interface Attributes {
  generated?: boolean;
  vendored?: boolean;
  diff?: boolean;
}

interface Rule {
  /** Takes a path from the folder that the rule's file is in. */
  matches(path: string): boolean;
  attributes: Attributes;
}

interface Folder {
  entries: readonly TreeEntry[];
  /** Its own and those above it, the weakest first. */
  ruleSets: { prefix: string; rules: Rule[] }[];
}

const NAMES = new Map<string, keyof Attributes>([
  ['linguist-generated', 'generated'],
  ['linguist-vendored', 'vendored'],
  ['diff', 'diff'],
]);
const MOST_RULES = 1000;
/** Each further star in one name multiplies the time that a failing match can take. */
const TOO_MANY_STARS = /(\*+[^*/]+){4}\*/;
const LONGEST_PATTERN = 500;

const parsed = new WeakMap<Uint8Array, Promise<Rule[]>>();

/** Looks files up in one tree. As in git, a deeper file and a later line win. */
export function attributesIn(
  objects: ObjectStore,
  tree: string,
): (path: string) => Promise<Attributes> {
  const folders = new Map<string, Folder>();

  const open = async (prefix: string): Promise<Folder> => {
    const known = folders.get(prefix);
    if (known) return known;
    const parentPrefix = folderOf(prefix.slice(0, -1));
    const parent = prefix ? await open(parentPrefix) : null;
    const name = prefix.slice(parentPrefix.length, -1);
    const id = parent
      ? parent.entries.find((entry) => entry.kind === 'folder' && entry.name === name)?.id
      : tree;
    const entries = id ? await objects.tree(id) : [];
    const ruleSets = [...(parent?.ruleSets ?? [])];
    const file = entries.find((entry) => entry.name === '.gitattributes');
    if (file?.kind === 'file' || file?.kind === 'executable')
      ruleSets.push({ prefix, rules: await rulesOf(await objects.blob(file.id)) });
    folders.set(prefix, { entries, ruleSets });
    return { entries, ruleSets };
  };

  return async (path) => {
    const found: Attributes = {};
    for (const { prefix, rules } of (await open(folderOf(path))).ruleSets) {
      for (const { matches, attributes } of rules)
        if (matches(path.slice(prefix.length))) Object.assign(found, attributes);
    }
    return found;
  };
}

function rulesOf(bytes: Uint8Array): Promise<Rule[]> {
  const rules =
    parsed.get(bytes) ??
    parseRules(readTextFile({ bytes, encoding: encodingOf(bytes) })?.lines ?? []);
  parsed.set(bytes, rules);
  return rules;
}

async function parseRules(lines: readonly string[]): Promise<Rule[]> {
  const macros = new Map<string, Attributes>([['binary', { diff: false }]]);
  const stated: { pattern: string; attributes: Attributes }[] = [];
  for (const line of lines) {
    const [first = '', ...words] = line.match(/"(?:\\.|[^"\\])*"|\S+/g) ?? [];
    if (/^[#!]/.test(first) || first.length > LONGEST_PATTERN) continue;
    const pattern = first.replace(/^"(.*)"$/, '$1');
    const attributes = attributesOf(words, macros);
    if (pattern.startsWith('[attr]')) macros.set(pattern.slice('[attr]'.length), attributes);
    else if (Object.keys(attributes).length > 0 && !TOO_MANY_STARS.test(pattern))
      stated.push({ pattern, attributes });
  }
  if (stated.length === 0) return [];

  const { Minimatch } = await import('minimatch');
  return stated.slice(0, MOST_RULES).map(({ pattern, attributes }) => {
    const glob = new Minimatch(pattern.replace(/^\//, ''), {
      matchBase: !pattern.includes('/'),
      platform: 'linux',
      dot: true,
      nobrace: true,
      nocomment: true,
      noext: true,
      nonegate: true,
    });
    return { matches: (path) => glob.match(path), attributes };
  });
}

function attributesOf(words: string[], macros: ReadonlyMap<string, Attributes>): Attributes {
  const attributes: Attributes = {};
  for (const word of words) {
    Object.assign(attributes, macros.get(word));
    const [name = '', value] = word.replace(/^[-!]/, '').split('=');
    const key = NAMES.get(name);
    if (!key) continue;
    attributes[key] = word.startsWith('!') ? undefined : !word.startsWith('-') && value !== 'false';
  }
  return attributes;
}
