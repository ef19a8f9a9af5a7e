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
  return { name: name.trim(), email, ...momentIn(line) };
}

/** From the end of a line such as `Ann <ann@example.org> 1700000000 +0130`. */
function momentIn(line: string): Moment {
  const match = /^> (\d+)(?: ([+-])(\d\d)(\d\d))?/.exec(line.slice(line.lastIndexOf('>')));
  if (!match) return { seconds: 0, offset: 0 };
  const [, seconds, sign, hours = '0', minutes = '0'] = match;
  const offset = (Number(hours) * 60 + Number(minutes)) * 60;
  return { seconds: Math.min(Number(seconds), LATEST), offset: sign === '-' ? -offset : offset };
}
