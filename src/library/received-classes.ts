// The classes that came as a file or a link. Their lessons are entries of the library.
import type { Message } from '../messages/messages.ts';
import { entries, get, put } from './database.ts';
import { FORMAT, refuseNewer } from './format.ts';
import { IMPORTED } from './repo-address.ts';

/** The prefix of a received lesson's key, so that it never replaces a teacher's own lesson. */
export const RECEIVED = `${IMPORTED}class-`;

export interface ReceivedLesson {
  /** Its entry in the library. */
  id: string;
  title: string;
  size: string;
  sizeMessage?: Message;
  address: { repo: string };
  tutorial?: string;
  steps?: string[];
}

export interface ReceivedClass {
  id: string;
  title: string;
  /** When its teacher made the file, in milliseconds since 1970. Zero for a pack, which does not say. */
  made: number;
  language?: string;
  lessons: ReceivedLesson[];
}

type Stored = ReceivedClass & { format: number };

/** The newest first. */
export async function listReceived(): Promise<ReceivedClass[]> {
  const stored = await entries<string, Stored>('received');
  return stored.map(([, each]) => refuseNewer(each)).sort((a, b) => b.made - a.made);
}

export async function readReceived(id: string): Promise<ReceivedClass | undefined> {
  return refuseNewer(await get<Stored>('received', id));
}

export function writeReceived(received: ReceivedClass): Promise<void> {
  return put('received', [received.id, { ...received, format: FORMAT }]);
}
