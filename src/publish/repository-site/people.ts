import { fromBinaryString } from '../../base/bytes.ts';
import { decodeText } from '../../base/text.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import { splitObject } from '../../git/objects.ts';
import type { Moment } from '../../tera/dates.ts';

export interface Person extends Moment {
  name: string;
  email: string;
}

/** The last second of the year 9999. Git accepts dates that no calendar can show. */
const LATEST = 253_402_300_799;

/** Who wrote a commit or a tag, and when by their own clock. */
export async function readPerson(
  objects: ObjectStore,
  id: string,
  role: 'author' | 'committer' | 'tagger',
): Promise<Person> {
  const headers = splitObject((await objects.object(id)).content).headers.split('\n');
  const header = (name: string): string | undefined =>
    headers.find((line) => line.startsWith(`${name} `))?.slice(name.length + 1);
  const line = decodeText(fromBinaryString(header(role) ?? ''), header('encoding')).text;
  const [, name = '', email = ''] = /^([^<]*)<?([^>]*)/.exec(line) ?? [];
  const [, seconds = 0, sign, hours = 0, minutes = 0] =
    /^> (\d+)(?: ([+-])(\d\d)(\d\d))?/.exec(line.slice(line.lastIndexOf('>'))) ?? [];
  const offset = (Number(hours) * 60 + Number(minutes)) * 60;
  return {
    name: name.trim(),
    email,
    seconds: Math.min(Number(seconds), LATEST),
    offset: sign === '-' ? -offset : offset,
  };
}
