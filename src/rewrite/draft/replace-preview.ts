import { isWord } from '../../base/is-word.ts';
import { literalPattern, searchableText } from '../../diff/replace-text.ts';
import { diffTrees } from '../../diff/tree-diff.ts';
import { readEncoded } from '../../git/file-text.ts';
import { EMPTY_TREE } from '../../git/objects.ts';
import { message } from '../../messages/messages.ts';
import type { DraftContext } from './draft-context.ts';
import {
  fileFilter,
  patchesOf,
  replacedContent,
  replaceInProse,
  stepsFrom,
  type Replacing,
} from './replace.ts';

export interface Place {
  key: string;
  /** Null for a step's title and prose. */
  path: string | null;
}

/** A match, with what stands beside it on its line. */
export interface Sample extends Place {
  line: number;
  lead: string;
  found: string;
  tail: string;
}

export interface ReplacePreview {
  /** The files that have the text, under each step that writes them. The first step has them all. */
  places: Place[];
  /** Example matches, with no two alike. */
  samples: Sample[];
  /** The first place where the new name is in use already. */
  taken: Sample | null;
  /** A file that has the text in its name, which is not changed. */
  namesake: string | null;
}

const MOST_SAMPLES = 8;
const REACH = 60;

export async function previewReplace(
  context: DraftContext,
  replacing: Replacing,
): Promise<ReplacePreview> {
  const { replayer, job } = context;
  const { find, replacement, wholeWords, inProse, files } = replacing;
  const reached = stepsFrom(context, replacing);
  const pattern = literalPattern(find, wholeWords);
  const isNewName = isWord(replacement) && find.search(literalPattern(replacement, true)) === -1;
  const newName = isNewName ? literalPattern(replacement, true) : null;
  const isWanted = fileFilter(files);

  const preview: ReplacePreview = { places: [], samples: [], taken: null, namesake: null };
  const samples = new Map<string, Sample>();
  const note = (place: Place, text: string): void => {
    preview.places.push(place);
    for (const match of text.matchAll(pattern)) {
      if (samples.size >= MOST_SAMPLES) return;
      const sample = sampleOf(place, text, match);
      const shown = sample.lead + sample.found + sample.tail;
      if (!samples.has(shown)) samples.set(shown, sample);
    }
  };

  let tree = EMPTY_TREE;
  for (const [done, step] of reached.entries()) {
    const { key } = step;
    const progress = { phase: message('Searching'), done, total: reached.length };
    await job.step(progress);
    const next = patchesOf(context, step).at(-1)?.after ?? tree;
    for (const { path, after } of await diffTrees(replayer.store, tree, next)) {
      if (!after) continue;
      if (path.search(pattern) !== -1) preview.namesake ??= path;
      if (!isWanted(after)) continue;
      await job.step(progress);
      const file = await readEncoded(replayer.store, after);
      const decoded = searchableText(file);
      if (!decoded) continue;
      const { text } = decoded;
      if (newName && !preview.taken) {
        const [match] = text.matchAll(newName);
        if (match) preview.taken = sampleOf({ key, path }, text, match);
      }
      if (text.search(pattern) === -1) continue;
      // Throw now if the file's encoding cannot hold the replacement. Every encoding holds ASCII.
      if (/[^\0-\x7f]/.test(replacement))
        replacedContent(path, file.bytes, decoded, pattern, replacement);
      note({ key, path }, text);
    }
    tree = next;
    if (!inProse) continue;
    const words = [step.title, step.prose].filter(
      (text) => replaceInProse(text, pattern, '') !== text,
    );
    if (words.length > 0) note({ key, path: null }, words.join('\n'));
  }
  return { ...preview, samples: [...samples.values()] };
}

function sampleOf(place: Place, text: string, match: RegExpExecArray): Sample {
  const [found] = match;
  const above = text.slice(0, match.index).split(/\r\n?|\n/);
  const end = match.index + found.length;
  const [tail = ''] = text.slice(end, end + REACH).split(/[\r\n]/);
  const lead = (above.at(-1) ?? '').slice(-REACH).trimStart();
  return { ...place, line: above.length, lead, found, tail };
}
