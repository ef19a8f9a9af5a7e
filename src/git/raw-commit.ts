import { fromBinaryString, toBinaryString, utf8 } from '../base/bytes.ts';
import { parseCommit, splitObject } from './objects.ts';

/** A commit as binary strings, one character a byte, so that writing it back changes nothing. */
export interface RawCommit {
  tree: string;
  parents: string[];
  /** All that follow the parents, each line with its newline. */
  headers: string;
  message: string;
}

export interface Identity {
  name: string;
  email: string;
}

const SIGNATURE = /(?<=^|\n)gpgsig(-sha256)? [^\n]*\n( [^\n]*\n)*/g;

export function parseRawCommit(id: string, content: Uint8Array): RawCommit {
  const { tree, parents } = parseCommit(id, content);
  const { headers, message } = splitObject(content);
  return {
    tree,
    parents,
    headers: headers.slice(links(tree, parents).length),
    message: toBinaryString(message),
  };
}

function links(tree: string, parents: string[]): string {
  return `tree ${tree}\n${parents.map((parent) => `parent ${parent}\n`).join('')}`;
}

export function serialiseCommit({ tree, parents, headers, message }: RawCommit): Uint8Array {
  return fromBinaryString(`${links(tree, parents)}${headers}\n${message}`);
}

export function withoutSignature(headers: string): string {
  return headers.replace(SIGNATURE, '');
}

/** Text as it stands in a raw commit. */
export function rawText(text: string): string {
  return toBinaryString(utf8(text));
}

/** What follows `author`, `committer` or `tagger` for something made now. */
export function personLine({ name, email }: Identity, when = new Date()): string {
  const clean = (text: string): string => text.replace(/[<>\p{Cc}]/gu, '').trim();
  const east = -when.getTimezoneOffset();
  const hoursAndMinutes = Math.floor(Math.abs(east) / 60) * 100 + (Math.abs(east) % 60);
  const zone = (east < 0 ? '-' : '+') + String(hoursAndMinutes).padStart(4, '0');
  const who = `${clean(name) || 'Treering'} <${clean(email) || 'nobody@treering.invalid'}>`;
  return rawText(`${who} ${Math.floor(when.getTime() / 1000)} ${zone}`);
}

export function freshHeaders(identity: Identity, when = new Date()): string {
  const person = personLine(identity, when);
  return `author ${person}\ncommitter ${person}\n`;
}
