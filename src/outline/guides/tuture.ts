import type { ParseError } from 'jsonc-parser';
import { encodePath } from '../../base/paths.ts';
import { isObjectId } from '../../git/objects.ts';
import { message, type Words } from '../../messages/messages.ts';
import { readText, type Course, type Evidence } from '../evidence.ts';
import {
  chapterNumbering,
  faultAt,
  guideFinding,
  GuideFault,
  lineAt,
  wholeHistory,
  type Chapter,
  type Passage,
} from './guide.ts';
import {
  childrenOf,
  escapeMarkdown,
  fenced,
  plainText,
  toMarkdown,
  type RichNode,
} from './rich-text.ts';

const COLLECTION = '.tuture-committed/collection.json';
const BRANCH = 'tuture';

interface Collection extends RichNode {
  articles: RichNode[];
  steps: RichNode[];
}

const words = (value: unknown): string => (typeof value === 'string' ? escapeMarkdown(value) : '');

/** The branch `tuture` holds articles of rich text, whose steps name their commits. */
export const tuture: Course = async (evidence) => {
  const { objects, refs, history } = evidence;
  const branch = refs.find(({ kind, name }) => kind === 'branch' && name === BRANCH);
  for (const home of [history.to, branch?.id]) {
    if (!home) continue;
    const { tree } = await objects.commit(home);
    const json = await readText(objects, tree, COLLECTION);
    if (json === null) continue;
    const collection = await parseCollection(json);
    const commits = await commitsOf(collection, evidence);
    const beyond = [...commits.values()].filter((id) => !history.commits.has(id));
    if (home !== history.to && beyond.length === commits.size) return null;
    // The guide's own branch need not hold the code that it is about.
    const codeTip = home === history.to && !history.from ? (beyond.at(-1) ?? home) : history.to;
    const code = await wholeHistory(evidence, codeTip);

    const faults: Words[] = [];
    const passageOf = (step: RichNode): Passage | null => {
      const commit = commits.get(step) ?? null;
      if (commit) return code.commits.has(commit) ? readStep(step, commit) : null;
      const named = String(step.commit);
      faults.push(
        faultAt(
          COLLECTION,
          lineAt(json, json.indexOf(named)),
          message('This repository has no commit {named}.', { named: named.slice(0, 40) }),
        ),
      );
      return readStep(step, null);
    };
    const chapters: Chapter[] = [];
    for (const [index, article] of collection.articles.entries()) {
      const steps = collection.steps.filter(({ articleId }) => articleId === article.id);
      const passages = steps.map(passageOf).filter((passage) => passage !== null);
      if (steps.length > 0 && passages.length === 0) continue;
      const title = typeof article.name === 'string' ? article.name : '';
      chapters.push({
        title,
        numbering: chapterNumbering(index + 1, title),
        prose: words(article.description),
        passages,
      });
    }

    const source = { tree, path: COLLECTION, linksFrom: 'README.md' };
    const branches: Record<string, string> = home === history.to ? {} : { [BRANCH]: home };
    if (codeTip !== history.to)
      branches[refs.find(({ id }) => id === codeTip)?.name ?? 'code'] = codeTip;
    const text = [collection.name && `# ${words(collection.name)}`, words(collection.description)]
      .filter(Boolean)
      .join('\n\n');
    const isOwnCommit = (title: string): boolean => title.startsWith('tuture:');
    const finding = guideFinding(
      {
        source,
        history: code,
        chapters,
        faults,
        branches,
        isOwnCommit,
        preface: { tree, path: COLLECTION, text },
      },
      'Tuture',
      evidence,
    );
    // A branch that was asked for, and has only some of the guide's commits, is its own story.
    return { ...finding, isSure: !evidence.namedTo || home === history.to || beyond.length === 0 };
  }
  return null;
};

async function parseCollection(json: string): Promise<Collection> {
  let parsed: RichNode | null;
  try {
    parsed = JSON.parse(json);
  } catch {
    // Not every browser says where.
    const { parse } = await import('jsonc-parser');
    const errors: ParseError[] = [];
    parse(json, errors, { disallowComments: true });
    throw new GuideFault(
      COLLECTION,
      lineAt(json, errors[0]?.offset ?? 0),
      message('This is not valid JSON.'),
    );
  }
  const listOf = (name: string): RichNode[] => {
    const items = childrenOf({ children: parsed?.[name] as RichNode[] });
    if (items.length > 0) return items;
    throw new GuideFault(
      COLLECTION,
      lineAt(json, json.indexOf(`"${name}"`)),
      message('It needs a list of “{name}”.', { name }),
    );
  };
  return { ...parsed, articles: listOf('articles'), steps: listOf('steps') };
}

/** For each step, the commit that it names, if the repository has it. */
async function commitsOf(
  { steps }: Collection,
  { objects }: Evidence,
): Promise<Map<RichNode, string>> {
  const commits = new Map<RichNode, string>();
  for (const step of steps) {
    const named = String(step.commit);
    if (!/^[0-9a-f]{7,40}$/.test(named)) continue;
    const [id] = isObjectId(named) ? [named] : await objects.expand(named);
    if (id && (await objects.peel(id)) === id) commits.set(step, id);
  }
  return commits;
}

/** Each file's diff is quoted between its two texts. */
function readStep(step: RichNode, commit: string | null): Passage {
  const nodes = childrenOf(step);
  const heading = nodes[0]?.type?.startsWith('heading') ? nodes.shift() : undefined;
  const quotedFiles: string[] = [];
  const parts: string[] = [];
  for (const node of nodes) {
    const inside = node.type === 'file' ? childrenOf(node) : [node];
    for (const part of inside) {
      if (part.type !== 'diff-block') {
        parts.push(toMarkdown([part]));
      } else if (commit && node.display !== false && typeof node.file === 'string') {
        quotedFiles.push(node.file);
        parts.push(fenced(`git://.git/${encodePath(node.file)}#..${commit}`));
      }
    }
  }
  const title = heading && plainText(heading).trim();
  return { commit, title, prose: parts.filter(Boolean).join('\n\n'), quotedFiles };
}
