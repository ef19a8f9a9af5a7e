import { fromBinaryString } from '../../base/bytes.ts';
import { TreeringError } from '../../base/errors.ts';
import { checkLimit } from '../../base/limits.ts';
import { decodeText } from '../../base/text.ts';
import type { FileUpdates } from '../../git/edit-tree.ts';
import { freshHeaders, rawText, type Identity, type RawCommit } from '../../git/raw-commit.ts';
import { say } from '../../messages/messages.ts';
import { CLOSE, OPEN, parseMarkers } from '../../outline/markers.ts';
import { splitMessage } from '../../outline/message.ts';
import { ProseFiles } from '../conventions/prose-files.ts';
import { emptyRootFor } from '../empty-root.ts';
import { MISREAD, Plan, wouldBeMisread } from '../plan.ts';
import { treesOf, type DraftContext } from './draft-context.ts';
import { FINISH, quoted, leaves, type DraftStep, type Steps } from './draft.ts';

/** How sections are written: as merges, as markers, or not at all. */
export type Form = 'merges' | 'markers' | 'plain';

/** The commits that a convention makes of a draft, where they are not simply its steps. */
export interface Script {
  /** The commit to build on. */
  onto: string | null;
  /** The steps to commit. One that is not in the draft changes no code. */
  steps: Steps;
  /** What each step does to the files that hold prose. */
  files: ReadonlyMap<string, FileUpdates>;
}

export interface Written {
  plan: Plan;
  tip: string;
  /** Commit ids by step. */
  commits: Map<string, string>;
}

export function messageOf({ title, prose }: Pick<DraftStep, 'title' | 'prose'>): string {
  return `${[title.trim() || 'Untitled step', prose.trimEnd()].filter(Boolean).join('\n\n')}\n`;
}

/** Converts a commit's headers to UTF-8, to match a new message. */
function asUtf8(headers: string): string {
  const declared = /^encoding (.*)$/m.exec(headers)?.[1];
  if (!declared) return headers;
  const bytes = fromBinaryString(headers.replace(/^encoding .*\n/m, ''));
  return rawText(decodeText(bytes, declared).text);
}

function dateOf({ created = Date.now() }: DraftStep): Date {
  return new Date(created);
}

/** The last step of a section, where it only stands for what the section's own commit changed. */
export function closingChanges({ steps }: DraftStep): DraftStep | undefined {
  const last = steps.at(-1);
  const isWordless = last?.title.startsWith(FINISH) && !last.prose;
  return steps.length > 1 && last?.isSectionsOwn && isWordless ? last : undefined;
}

function withStamp(headers: string, stamp: string): string {
  return `${headers.replace(/^treering-stamp .*\n/m, '')}treering-stamp ${stamp}\n`;
}

function saysTheSame({ headers, message }: RawCommit, { title, prose }: DraftStep): boolean {
  const encoding = /^encoding (.*)$/m.exec(headers)?.[1];
  const own = splitMessage(decodeText(fromBinaryString(message), encoding).text);
  return own.title === title && own.prose === prose;
}

/** A step's message without markers, and the headers that go with it. */
function wordsOf(
  step: DraftStep,
  raw: RawCommit,
  isNewCommit: boolean,
): Pick<RawCommit, 'message' | 'headers'> {
  if (step.source && saysTheSame(raw, step)) return raw;
  // A summary tag stays on the old commit, so a new one has to carry its text.
  if (step.isReworded || !step.source || (step.summaryTag && isNewCommit))
    return { message: rawText(messageOf(step)), headers: asUtf8(raw.headers) };
  const titleLooksMarked = wouldBeMisread(step.title, false);
  const message = titleLooksMarked ? raw.message : parseMarkers(raw.message).rest;
  return { message, headers: raw.headers };
}

/**
 * Writes a draft as commits. A step keeps its author and dates, and also its commit id if neither
 * it nor an earlier step has changed. A `stamp` goes in the first commit, so that no commit is
 * shared with another branch.
 */
export async function writeDraft(
  context: DraftContext,
  form: Form,
  identity: Identity,
  { stamp = '', script }: { stamp?: string; script?: Script } = {},
): Promise<Written> {
  const { draft, replayed, replayer, job } = context;
  // Refuses a draft with a conflict.
  for (const { key } of leaves(draft.steps)) treesOf(context, key);
  const { onto, steps } = script ?? { onto: draft.base, steps: draft.steps };
  const proseFiles = new ProseFiles(replayer.store, draft.convention);
  const plan = new Plan(replayer.store, job);
  const commits = new Map<string, string>();
  const trees = new Set<string>();
  let tip = onto ? [onto] : [];
  let tree = onto ? (await replayer.store.commit(onto)).tree : draft.baseTree;
  /** How many sections the next commit opens. */
  let opens = 0;
  /** The first parent of each open section. One that opens at the root gets it with its first step. */
  const bases: string[][] = [];

  const commit = async (step: DraftStep, closes: boolean): Promise<void> => {
    const raw: RawCommit = step.source
      ? await plan.read(step.source)
      : { tree, parents: [], headers: freshHeaders(identity, dateOf(step)), message: '' };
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
        throw new TreeringError(
          'cannot-rewrite',
          `${say(quoted(step))} cannot be saved with markers.`,
          MISREAD,
        );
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

  const advance = async (step: DraftStep): Promise<void> => {
    const code = replayed.trees.get(step.key)?.after;
    const updates = script ? script.files.get(step.key) : await proseFiles.otherChanges(step);
    tree = await proseFiles.nextTree(tree, code, updates);
  };

  const write = async (step: DraftStep): Promise<void> => {
    if (step.steps.length === 0) {
      await advance(step);
      return commit(step, false);
    }
    bases.push(tip);
    checkLimit('sectionDepth', bases.length);
    opens++;
    const own = script && closingChanges(step);
    for (const inner of step.steps) await (inner === own ? advance(inner) : write(inner));
    if (form === 'plain') bases.pop();
    else await commit(step, true);
  };
  for (const step of steps) await write(step);
  for (const [id, object] of await replayer.store.addedBelow(trees)) plan.objects.put(id, object);
  return { plan, tip: tip[0] ?? '', commits };
}
