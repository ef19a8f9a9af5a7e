import { toBinaryString, toHex, fromBinaryString } from '../base/bytes.ts';
import { decodeText } from '../base/text.ts';
import { message } from '../messages/messages.ts';
import { corrupt } from './corrupt.ts';

export type ObjectType = 'commit' | 'tree' | 'blob' | 'tag';

export interface GitObject {
  type: ObjectType;
  content: Uint8Array;
}

export interface Commit {
  id: string;
  tree: string;
  parents: string[];
  author: string;
  /** Seconds since 1970, when it was authored. */
  authored: number;
  /** Seconds since 1970, when it was committed. */
  committed: number;
  message: string;
}

export type EntryKind = 'folder' | 'file' | 'executable' | 'symlink' | 'submodule';

export interface TreeEntry {
  name: string;
  /** Its bytes as a binary string, where they are not plain ASCII. */
  rawName?: string;
  kind: EntryKind;
  id: string;
}

export const EMPTY_TREE = '4b825dc642cb6eb9a060e54bf8d69288fbee4904';

export function isObjectId(text: string): boolean {
  return /^[0-9a-f]{40}$/.test(text);
}

/** The headers of a commit or tag as a binary string, and its message as bytes. */
export function splitObject(content: Uint8Array): { headers: string; message: Uint8Array } {
  let end = content.indexOf(10);
  while (end !== -1 && content[end + 1] !== 10) end = content.indexOf(10, end + 1);
  if (end === -1) return { headers: toBinaryString(content), message: new Uint8Array() };
  return {
    headers: toBinaryString(content.subarray(0, end + 1)),
    message: content.subarray(end + 2),
  };
}

/** A header's value. It cannot find the header on the first line. */
function header(headers: string, name: string): string | undefined {
  const start = headers.indexOf(`\n${name} `);
  if (start === -1) return undefined;
  const end = headers.indexOf('\n', start + 1);
  return headers.slice(start + name.length + 2, end === -1 ? undefined : end);
}

function timeOf(person: string): number {
  return parseInt(person.slice(person.lastIndexOf('>') + 1), 10) || 0;
}

interface CommitText {
  headers: string;
  author: string;
  message: string;
}

const nameOf = (headers: string): string => header(headers, 'author')?.split('<')[0] ?? '';
const decoder = new TextDecoder();

/** Most commits are plain ASCII, and one call decodes them. Null for the rest. */
function asciiCommit(content: Uint8Array): CommitText | null {
  const text = decoder.decode(content);
  const end = text.indexOf('\n\n');
  if (end === -1 || text.length !== content.length || text.includes('\ufffd')) return null;
  const headers = text.slice(0, end + 1);
  if (header(headers, 'encoding')) return null;
  return { headers, author: nameOf(headers), message: text.slice(end + 2) };
}

function decodedCommit(content: Uint8Array): CommitText {
  const { headers, message } = splitObject(content);
  const encoding = header(headers, 'encoding');
  return {
    headers,
    author: decodeText(fromBinaryString(nameOf(headers)), encoding).text,
    message: decodeText(message, encoding).text,
  };
}

export function parseCommit(id: string, content: Uint8Array): Commit {
  const { headers, author, message: text } = asciiCommit(content) ?? decodedCommit(content);
  const links = /^tree ([0-9a-f]{40})\n((?:parent [0-9a-f]{40}\n)*)/.exec(headers);
  if (!links?.[1]) throw corrupt(message('commit {id} names no files', { id }));
  return {
    id,
    tree: links[1],
    parents: links[2]?.match(/[0-9a-f]{40}/g) ?? [],
    author: author.trim(),
    authored: timeOf(header(headers, 'author') ?? ''),
    committed: timeOf(header(headers, 'committer') ?? ''),
    message: text,
  };
}

export function parseTagTarget(id: string, content: Uint8Array): string {
  const target = header(`\n${splitObject(content).headers}`, 'object') ?? '';
  if (!isObjectId(target)) throw corrupt(message('tag {id} points at nothing', { id }));
  return target;
}

function kindOf(mode: number): EntryKind {
  const type = mode & 0o170000;
  if (type === 0o040000) return 'folder';
  if (type === 0o120000) return 'symlink';
  if (type === 0o160000) return 'submodule';
  return mode & 0o100 ? 'executable' : 'file';
}

export function parseTree(id: string, content: Uint8Array): TreeEntry[] {
  const entries: TreeEntry[] = [];
  const text = toBinaryString(content);
  for (let start = 0; start < text.length;) {
    const space = text.indexOf(' ', start);
    const end = text.indexOf('\0', space);
    const mode = parseInt(text.slice(start, space), 8);
    if (space === -1 || end === -1 || end + 21 > text.length || Number.isNaN(mode)) {
      throw corrupt(message('folder {id} cannot be read', { id }));
    }
    const name = text.slice(space + 1, end);
    const isAscii = !/[\x80-\xff]/.test(name);
    entries.push({
      name: isAscii ? name : decodeText(fromBinaryString(name)).text,
      rawName: isAscii ? undefined : name,
      kind: kindOf(mode),
      id: toHex(content.subarray(end + 1, end + 21)),
    });
    start = end + 21;
  }
  return entries;
}
