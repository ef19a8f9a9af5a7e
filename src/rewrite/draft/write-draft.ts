import { fromBinaryString } from '../../base/bytes.ts';
import { checkLimit } from '../../base/limits.ts';
import { decodeText } from '../../base/text.ts';
import { freshHeaders, rawText, type Identity, type RawCommit } from '../../git/raw-commit.ts';
import { CLOSE, OPEN, parseMarkers } from '../../outline/markers.ts';
import { emptyRootFor } from '../empty-root.ts';
import { MISREAD, Plan, wouldBeMisread } from '../plan.ts';
import { treesOf, type DraftContext } from './draft-context.ts';
import { quoted, refuse, type DraftStep } from './draft.ts';

/** How sections are written: as merges, as markers, or not at all. */
export type Form = 'merges' | 'markers' | 'plain';

export interface Written {
  plan: Plan;
  tip: string;
  /** Commit ids by step. */
  commits: Map<string, string>;
}

export function messageOf({ title, prose }: Pick<DraftStep, 'title' | 'prose'>): string {
  return `${[title.trim() || 'Untitled step', prose.trimEnd()].filter(Boolean).join('\n\n')}\n`;
}

/** New words are UTF-8, so the names beside them have to be too. */
function asUtf8(headers: string): string {
  const declared = /^encoding (.*)$/m.exec(headers)?.[1];
  return declared
    ? rawText(decodeText(fromBinaryString(headers.replace(/^encoding .*\n/m, '')), declared).text)
    : headers;
}

/**
 * A draft as commits. A step keeps its author and dates, and its id too while nothing up to it has
 * changed. A `stamp` in the first commit sets the whole line apart from every other branch.
 */
export async function writeDraft(
  context: DraftContext,
  form: Form,
  identity: Identity,
  stamp = '',
): Promise<Written> {
  const { draft, replayer, job } = context;
  const plan = new Plan(replayer.store, job);
  const commits = new Map<string, string>();
  const trees = new Set<string>();
  let [tip, tree, opens] = [draft.base ? [draft.base] : [], draft.baseTree, 0];
  /** The first parent of each open section. One that opens at the root gets it with its first step. */
  const bases: string[][] = [];

  const commit = async (step: DraftStep, closes: boolean): Promise<void> => {
    const raw: RawCommit = step.source
      ? await plan.read(step.source)
      : { tree, parents: [], headers: freshHeaders(identity), message: '' };
    if (form === 'merges' && opens > 0 && tip.length === 0) {
      tip = [await plan.add(emptyRootFor(raw))];
      trees.add(await replayer.store.add({ type: 'tree', content: new Uint8Array() }));
      bases.fill(tip);
    }
    const base = closes ? (bases.pop() ?? []) : [];
    const parents = form === 'merges' ? [...base, ...tip] : tip;
    // A summary tag stays on the old commit, so a new one has to carry its text.
    const isNew = tree !== raw.tree || parents.join() !== raw.parents.join();
    const hasOwnWords = step.isReworded || !step.source || (step.summaryTag && isNew);
    const words = hasOwnWords
      ? rawText(messageOf(step))
      : wouldBeMisread(step.title, false)
        ? raw.message
        : parseMarkers(raw.message).rest;
    if (form === 'markers' && wouldBeMisread(words, opens > 0))
      refuse(`${quoted(step)} cannot be saved with markers.`, MISREAD);
    const message = (form === 'markers' ? (closes ? CLOSE : OPEN.repeat(opens)) : '') + words;
    const own = hasOwnWords ? asUtf8(raw.headers) : raw.headers;
    const headers =
      stamp && commits.size === 0
        ? `${own.replace(/^treering-stamp .*\n/m, '')}treering-stamp ${stamp}\n`
        : own;
    const id = step.source
      ? await plan.rewrite(step.source, raw, { parents, message, tree, headers })
      : await plan.add({ ...raw, parents, message, headers });
    commits.set(step.key, id);
    trees.add(tree);
    [tip, opens] = [[id], 0];
  };

  const write = async (step: DraftStep): Promise<void> => {
    if (step.steps.length === 0) {
      tree = treesOf(context, step.key).after;
      return commit(step, false);
    }
    checkLimit('sectionDepth', bases.push(tip));
    opens++;
    for (const inner of step.steps) await write(inner);
    if (form === 'plain') bases.pop();
    else await commit(step, true);
  };
  for (const step of draft.steps) await write(step);
  for (const [id, object] of await replayer.store.addedBelow(trees)) plan.objects.put(id, object);
  return { plan, tip: tip[0] ?? '', commits };
}
