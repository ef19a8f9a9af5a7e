import { LRUCache } from 'lru-cache';
import { mergeableLines } from '../../diff/merge-text.ts';
import { changedFiles } from '../../diff/renames.ts';
import { fileText } from '../../git/file-text.ts';
import type { TreeFile } from '../../git/files.ts';
import { message, say } from '../../messages/messages.ts';
import { newFaults } from '../../syntax/new-faults.ts';
import { readCode, type LineFault } from '../../syntax/read-code.ts';
import { lostNames, shownName, TreeNames, type NameUse } from '../../syntax/tree-names.ts';
import type { DraftContext } from '../draft/draft-context.ts';
import { leaves, type DraftStep } from '../draft/draft.ts';
import type { Flag } from './flag.ts';
import { placesOf, seamsOf } from './seams.ts';
import type { SourceTrees } from './source-trees.ts';

interface Findings {
  flags: Flag[];
  lost: NameUse[];
}

const COMBINED = message(
  'Changes to neighbouring lines were combined here. See that they fit together.',
);

const nameId = ({ path, name }: NameUse): string => `name ${path} ${name}`;

/**
 * Finds the flags of a draft's steps. Flags are worked out from the draft and its source alone, so
 * they survive any edit or reload, and disappear with their cause.
 */
export class Examiner {
  readonly #source: SourceTrees;
  readonly #known = new LRUCache<string, Findings>({ max: 20_000 });

  constructor(source: SourceTrees) {
    this.#source = source;
  }

  /** Each step that can be made, in order, with its flags. */
  async *examine(context: DraftContext): AsyncGenerator<[key: string, flags: Flag[]]> {
    const { replayed, replayer, job } = context;
    const { draft } = context;
    const accepted = new Set(draft.acceptedFlags);
    const declarers = new Map<string, string | undefined>();
    let reference = draft.baseTree;
    let lost: NameUse[] = [];
    for (const step of leaves(draft.steps)) {
      const trees = replayed.trees.get(step.key);
      if (!trees) return;
      const own = this.#source.treeFor(step, trees.after);
      reference = own ?? reference;
      const id = JSON.stringify([trees, reference, own, step.patches]);
      const findings = this.#known.get(id) ?? (await this.#find(context, step, reference, own));
      this.#known.set(id, findings);

      // A name lost in an earlier step is flagged in each later one, until it is declared or no
      // longer used.
      const lostIds = new Set([...lost, ...findings.lost].map(nameId));
      lost = [];
      if (lostIds.size > 0 && trees.after !== own) {
        const { undeclared } = await TreeNames.of(replayer.store, trees.after, job);
        lost = undeclared.filter((use) => lostIds.has(nameId(use)));
      }
      const flags = [...findings.flags];
      for (const use of lost) {
        if (!declarers.has(nameId(use)))
          declarers.set(nameId(use), await declarerOf(context, use, step));
        flags.push(nameFlag(use, declarers.get(nameId(use))));
      }
      const open = flags.filter((flag) => !accepted.has(flag.id));
      yield [
        step.key,
        open.sort((a, b) => Number(a.kind === 'merge') - Number(b.kind === 'merge')),
      ];
      await job.step();
    }
  }

  async #find(
    context: DraftContext,
    step: DraftStep,
    reference: string,
    own: string | null,
  ): Promise<Findings> {
    const { replayed, replayer, job } = context;
    const tree = replayed.trees.get(step.key)?.after ?? reference;
    if (tree === reference) return { flags: [], lost: [] };

    const flags: Flag[] = [];
    for (const { path, before, after } of await changedFiles(replayer.store, reference, tree)) {
      const fault = after && (await this.#newFault(context, after, before));
      if (!fault) continue;
      const { line, text } = fault;
      const id = `syntax ${path} ${say(fault.message)} ${text}`;
      flags.push({ kind: 'syntax', path, line, message: fault.message, id });
    }
    const broken = new Set(flags.map(({ path }) => path));
    flags.push(...(await this.#merges(context, step)).filter(({ path }) => !broken.has(path)));

    // Compare with the trees that the step was written for, which are those that its patches end
    // in.
    const references = step.patches.map(({ after }) => after);
    if (own) references.unshift(own);
    // Skip the check for names if a file does not parse, since its declarations are unknown.
    const lost = broken.size > 0 ? [] : await lostNames(replayer.store, tree, references, job);
    return { flags, lost };
  }

  async #newFault(
    { replayer: { store }, job }: DraftContext,
    file: TreeFile,
    original: TreeFile | null,
  ): Promise<LineFault | undefined> {
    let { faults } = await readCode(store, file, job);
    if (faults.length === 0) return undefined;
    faults = newFaults(faults, (await readCode(store, original, job)).faults);
    if (faults.length === 0 || faults[0]?.isCertain) return faults[0];

    // Ignore errors that any version of the file in the source has too, such as a macro that the
    // grammar cannot parse.
    for (const version of await this.#source.versionsOf(file.path, job)) {
      const text = await fileText(store, version);
      if (!faults.some((fault) => text.includes(fault.text))) continue;
      const doubts = (await readCode(store, version, job)).faults.filter((old) => !old.isCertain);
      faults = newFaults(faults, doubts);
      if (faults.length === 0) break;
    }
    return faults[0];
  }

  /**
   * Flags the places where a merge put two lines side by side, unless they are also side by side in
   * the source.
   */
  async #merges(context: DraftContext, step: DraftStep): Promise<Flag[]> {
    const { replayer, job } = context;
    const isInSource = async (path: string, pair: [string, string]): Promise<boolean> => {
      for (const version of await this.#source.versionsOf(path, job)) {
        const lines = await mergeableLines(replayer.store, version);
        if (lines && placesOf(pair, lines).length > 0) return true;
        await job.step();
      }
      return false;
    };
    const flags = new Map<string, Flag>();
    for (const { path, line, pair } of await seamsOf(context, step)) {
      if (await isInSource(path, pair)) continue;
      const id = `merge ${path} ${pair.join('\n')}`;
      flags.set(id, { kind: 'merge', path, line, message: COMBINED, id });
    }
    return [...flags.values()];
  }
}

function nameFlag(use: NameUse, declaredIn: string | undefined): Flag {
  const name = shownName(use);
  const fault = declaredIn
    ? message('{name} is used here, but only a later step declares it.', { name })
    : message('{name} is used here, but no step declares it any more.', { name });
  return {
    kind: 'name',
    path: use.path,
    line: use.line,
    message: fault,
    id: nameId(use),
    declaredIn,
  };
}

async function declarerOf(
  { replayed, replayer, job }: DraftContext,
  use: NameUse,
  user: DraftStep,
): Promise<string | undefined> {
  const steps = [...replayed.trees];
  for (const [key, { after }] of steps.slice(steps.findIndex(([each]) => each === user.key) + 1)) {
    if ((await TreeNames.of(replayer.store, after, job)).provides(use)) return key;
  }
  return undefined;
}
