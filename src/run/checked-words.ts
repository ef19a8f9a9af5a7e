import { say, type Message, type Words } from '../messages/messages.ts';

const LONGEST = 4000;
/** Fields and placeholders. Nested messages multiply, so a few more could fill the memory. */
const MOST_PARTS = 40;

/** Words from the sandbox. A stranger's script can forge a message, so one that cannot be said is dropped. */
export function checkedWords(given: unknown): Words {
  if (typeof given === 'string') return given.slice(0, LONGEST);
  if (!given) return '';
  let parts = 0;
  const bounded = (name: string, value: unknown): unknown => {
    const kept = typeof value === 'string' ? value.slice(0, LONGEST) : value;
    parts += name === 'key' ? String(kept).split('{').length : 1;
    if (parts > MOST_PARTS) throw new RangeError('The message has too many parts.');
    return kept;
  };
  try {
    const words = JSON.parse(JSON.stringify(given, bounded)) as Message;
    if (typeof words.key !== 'string') return '';
    const said = say(words);
    return said.length > LONGEST ? said.slice(0, LONGEST) : words;
  } catch {
    return '';
  }
}
