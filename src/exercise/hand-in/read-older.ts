// Hand-ins from before they held their work as data. All that they know is in their commits.
import { decodeText } from '../../base/text.ts';
import { listFiles } from '../../git/files.ts';
import type { LooseBundle } from '../../git/loose-bundle.ts';
import { parseCommit, parseTree, type Commit } from '../../git/objects.ts';
import type { Edition } from '../../library/edition.ts';
import type { Edits } from '../../library/work.ts';
import { NAMELESS, stepToldBy, SUMMARY } from './commits.ts';
import type { HandedInStep, HandIn } from './hand-in.ts';

/** The first first. */
async function commitsOf({ refs, read }: LooseBundle): Promise<Commit[]> {
  const commits: Commit[] = [];
  for (let id = refs.get('HEAD'); id; id = commits.at(-1)?.parents[0])
    commits.push(parseCommit(id, await read(id)));
  return commits.reverse();
}

async function editsBetween({ read }: LooseBundle, before: string, after: string): Promise<Edits> {
  const objects = {
    tree: async (id: string) => parseTree(id, await read(id)),
    prefetch: async () => {},
  };
  const given = new Map((await listFiles(objects, before)).map(({ path, id }) => [path, id]));
  const edits: Edits = {};
  for (const { path, id } of await listFiles(objects, after)) {
    if (given.get(path) === id) continue;
    const bytes = await read(id);
    edits[path] = decodeText(bytes).text.replace(/\r\n?/g, '\n');
  }
  return edits;
}

/** Null for a bundle that is no hand-in. */
export async function readOlderHandIn(
  bundle: LooseBundle,
  edition: Partial<Edition>,
): Promise<HandIn | null> {
  const [first, ...later] = await commitsOf(bundle);
  const name = SUMMARY.exec(first?.message.split('\n')[0] ?? '')?.[1];
  if (!first || name === undefined) return null;
  const steps: HandedInStep[] = [];
  for (const [index, { message, tree, authored }] of later.entries()) {
    const told = stepToldBy(message);
    if (!told) continue;
    steps.push({
      ...told,
      id: edition.steps?.[steps.length]?.id ?? '',
      edits: await editsBetween(bundle, (later[index - 1] ?? first).tree, tree),
      earlier: steps.at(-1)?.edits ?? null,
      sawSolution: false,
      saved: authored * 1000,
    });
  }
  const { tutorial = '', register = '' } = edition;
  const title = edition.title?.replace(`: ${name}`, '') ?? '';
  return {
    learner: { id: '', name: name === NAMELESS ? '' : name },
    made: first.authored * 1000,
    lessons: [{ tutorial, register, title, ticks: [], steps }],
  };
}
