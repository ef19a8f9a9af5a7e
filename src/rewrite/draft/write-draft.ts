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
  if (!declared) return headers;
  const bytes = fromBinaryString(headers.replace(/^encoding .*\n/m, ''));
  return rawText(decodeText(bytes, declared).text);
}

function withStamp(headers: string, stamp: string): string {
  return `${headers.replace(/^treering-stamp .*\n/m, '')}treering-stamp ${stamp}\n`;
}

/** A step's message without markers, and the headers that go with it. */
function wordsOf(
  step: DraftStep,
  raw: RawCommit,
  isNewCommit: boolean,
): Pick<RawCommit, 'message' | 'headers'> {
  // A summary tag stays on the old commit, so a new one has to carry its text.
  if (step.isReworded || !step.source || (step.summaryTag && isNewCommit))
    return { message: rawText(messageOf(step)), headers: asUtf8(raw.headers) };
  const titleLooksMarked = wouldBeMisread(step.title, false);
  const message = titleLooksMarked ? raw.message : parseMarkers(raw.message).rest;
  return { message, headers: raw.headers };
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
  let tip = draft.base ? [draft.base] : [];
  let tree = draft.baseTree;
  /** How many sections the next commit opens. */
  let opens = 0;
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
    const base = closes ? bases.pop() : undefined;
    const parents = base && form === 'merges' ? [...base, ...tip] : tip;
    const isNewCommit = tree !== raw.tree || parents.join() !== raw.parents.join();
    let { message, headers } = wordsOf(step, raw, isNewCommit);
    if (form === 'markers') {
      if (wouldBeMisread(message, opens > 0))
        refuse(`${quoted(step)} cannot be saved with markers.`, MISREAD);
      const markers = closes ? CLOSE : OPEN.repeat(opens);
      message = markers + message;
    }
    if (stamp && commits.size === 0) headers = withStamp(headers, stamp);
    const id = step.source
      ? await plan.rewrite(step.source, raw, { parents, message, tree, headers })
      : await plan.add({ ...raw, parents, message, headers });
    commits.set(step.key, id);
    trees.add(tree);
    tip = [id];
    opens = 0;
  };

  const write = async (step: DraftStep): Promise<void> => {
    if (step.steps.length === 0) {
      tree = treesOf(context, step.key).after;
      return commit(step, false);
    }
    bases.push(tip);
    checkLimit('sectionDepth', bases.length);
    opens++;
    for (const inner of step.steps) await write(inner);
    if (form === 'plain') bases.pop();
    else await commit(step, true);
  };
  for (const step of draft.steps) await write(step);
  for (const [id, object] of await replayer.store.addedBelow(trees)) plan.objects.put(id, object);
  return { plan, tip: tip[0] ?? '', commits };
}
