import { utf8 } from '../base/bytes.ts';
import { count } from '../base/words.ts';
import { EDITION_REF } from '../git/bundle.ts';
import { editTree } from '../git/edit-tree.ts';
import type { TreeFile } from '../git/files.ts';
import { NewObjects } from '../git/new-objects.ts';
import { EMPTY_TREE } from '../git/objects.ts';
import { freshHeaders, rawText, type Identity } from '../git/raw-commit.ts';
import { editionBlob } from '../library/edition.ts';
import type { FileSet } from './runnable.ts';

export interface HandedInStep {
  id: string;
  title: string;
  prose: string;
  isPassed: boolean;
  /** Set where the learner began with the author's answer, so that passing shows nothing. */
  isFromAnswer: boolean;
  /** Set where the step is not among those being read: it was deleted, or is in another range. */
  isSetAside?: boolean;
  /** What the learner was given, and what they made of it. */
  given: FileSet;
  made: FileSet;
}

const NOBODY = { name: '', email: '' };
const GIVEN = 'The lesson gave this code to start from. The learner’s own is in the next step.';

function verdictOn({ isPassed, isFromAnswer, isSetAside }: HandedInStep): string {
  if (isSetAside) return 'not in this lesson, so it is not counted';
  if (isFromAnswer) return 'changed the finished step, which is not counted';
  return isPassed ? 'passed' : 'not passed';
}

/** What a teacher sees first. */
function summaryOf(steps: readonly HandedInStep[], name: string): string {
  const written = steps.filter(({ isFromAnswer, isSetAside }) => !isFromAnswer && !isSetAside);
  const passed = written.filter(({ isPassed }) => isPassed).length;
  const rows = steps.map((step) => `- ${step.title}: ${verdictOn(step)}`);
  const caveat =
    '“Not passed” also covers code that was never checked, or was changed after its last Check.';
  return [
    `${name}: ${count(written.length, 'step')} written, ${passed} passed`,
    rows.join('\n'),
    ...(passed < written.length ? [caveat] : []),
    'Their own code begins in the next step. Any code below is what the lesson gave them to start from.',
  ].join('\n\n');
}

/**
 * A git bundle with a commit for each step, after one that sums them up. Where a step does not go on
 * from the learner's last, a commit of what was given comes first, so that each diff is the learner's own work.
 */
export async function writeWorkBundle(
  steps: readonly HandedInStep[],
  {
    name,
    title: lesson,
    ...ids
  }: { name: string; title: string; tutorial: string; register: string },
): Promise<Blob> {
  const objects = new NewObjects();
  const treeOf = async ({ files, read }: FileSet): Promise<string> => {
    const entries = new Map<string, TreeFile>();
    for (const file of files) {
      const id =
        file.kind === 'submodule'
          ? file.id
          : await objects.add({ type: 'blob', content: (await read(file)).bytes });
      entries.set(file.path, { ...file, id });
    }
    return editTree(
      { tree: async () => [], add: (object) => objects.add(object) },
      EMPTY_TREE,
      entries,
    );
  };
  let parents: string[] = [];
  let latestTree = EMPTY_TREE;
  const commit = async (tree: string, message: string, author: Identity): Promise<void> => {
    if (tree === EMPTY_TREE) await objects.add({ type: 'tree', content: new Uint8Array() });
    parents = [
      await objects.addCommit({
        tree,
        parents,
        headers: freshHeaders(author),
        message: rawText(`${message}\n`),
      }),
    ];
    latestTree = tree;
  };

  const author = { name: name || 'A learner', email: '' };
  for (const { title, prose, given, made } of steps) {
    const start = await treeOf(given);
    if (parents.length === 0) await commit(start, summaryOf(steps, author.name), NOBODY);
    else if (start !== latestTree) await commit(start, `Given for “${title}”\n\n${GIVEN}`, NOBODY);
    await commit(await treeOf(made), `${title}\n\n${prose}`, author);
  }
  const [tip = ''] = parents;
  const edition = editionBlob({
    ...ids,
    kind: 'hand-in',
    title: `${lesson}: ${author.name}`,
    steps: steps.map(({ id, title }) => ({ id, title })),
    address: {},
    tips: [tip],
  });
  const refs = [
    `${tip} HEAD`,
    `${tip} refs/heads/main`,
    `${await objects.add(edition)} ${EDITION_REF}`,
  ];
  const header = `# v2 git bundle\n${refs.join('\n')}\n\n`;
  return new Blob([utf8(header), (await objects.toPack())?.pack ?? '']);
}
