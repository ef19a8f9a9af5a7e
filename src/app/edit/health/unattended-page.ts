// A page never ends, and may stop to ask something. A script ahead of its own sees to both.
import { fromBinaryString, toBinaryString } from '../../../base/bytes.ts';
import type { FileSet } from '../../result/runnable.ts';

/** What the page logs once it has loaded, and has had time for its first timers and frames. */
export const HAS_SETTLED = 'treering: the page has settled';
/** What it logs when it asks for a line. Whatever it then does with no answer is not its fault. */
export const IS_ASKING = 'treering: the page is asking';

const SETTLING_MS = 500;
/** On one line, so that the page's own lines keep their numbers. */
const SCRIPT = [
  '<script>{',
  'const log = console.log, later = setTimeout;',
  'window.alert = () => {};',
  'window.confirm = () => false;',
  `window.prompt = () => { log('${IS_ASKING}'); return null; };`,
  `addEventListener('load', () => later(() => log('${HAS_SETTLED}'), ${SETTLING_MS}));`,
  '}</script>',
].join('');
/** A byte order mark, comments, the doctype, and the tags that open the head. */
const OPENING = /^(\xef\xbb\xbf)?(\s*(<!--[^]*?-->|<!doctype[^>]*>|<(html|head)(\s[^>]*)?>))*/i;

export function withUnattendedPage({ files, read }: FileSet, page: string): FileSet {
  return {
    files,
    async read(file) {
      const bytes = await read(file);
      if (file.path !== page) return bytes;
      return fromBinaryString(
        toBinaryString(bytes).replace(OPENING, (opening) => opening + SCRIPT),
      );
    },
  };
}
