import { message, type Words } from '../messages/messages.ts';
import type { Place } from '../run/protocol.ts';

/** "main.py, line 3". */
export function placeName({ path = '', line }: Place): Words {
  return line ? message('{path}, line {line}', { path, line }) : path;
}
