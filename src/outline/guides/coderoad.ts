import type { History } from '../../git/history.ts';
import type { NamedRef } from '../../git/refs.ts';
import { message, type Words } from '../../messages/messages.ts';
import { readText, type Course, type Evidence } from '../evidence.ts';
import { claimInOrder } from '../flat.ts';
import { splitMessage } from '../message.ts';
import { capitalised } from '../numbering/words.ts';
import {
  faultAt,
  guideFinding,
  GuideFault,
  lineAt,
  wholeHistory,
  type Chapter,
  type Passage,
} from './guide.ts';
import { headingOf, hintLines, linesOf, textJoiner, type Line } from './markdown-lines.ts';

const TEXT = 'TUTORIAL.md';
const CONFIG = 'coderoad.yaml';
/** `1.1` and `1.1T` are a step's tests, and `1.1S` its solution. Older guides write `L1S1Q` and `L1S1A`. */
const SUBJECT = /^L?(\d+)(?:[.S](\d+))?:?([TQSA])?(?:[\s:.-]+|$)(.*)/;
const LESSON = /^L?(\d+)(?:[.:]?\s+|\.$|$)(.*)/;
const TASK = /^L?(\d+)[.S](\d+)[a-z]?[.:]?(?:\s+|$)(.*)/;

interface CodeCommit {
  id: string;
  /** "2" for a lesson's own, or "2.1". */
  label: string;
  isSolution: boolean;
  subject: string;
}

/** `TUTORIAL.md` is the text, and `coderoad.yaml` names the branch that has the code. */
export const codeRoad: Course = async (evidence) => {
  const { objects, history, refs, defaultBranch } = evidence;
  const mains = refs.filter(
    ({ kind, name }) => kind === 'branch' && [defaultBranch, 'main', 'master'].includes(name),
  );
  for (const home of [null, ...mains]) {
    const { tree } = await objects.commit(home?.id ?? history.to);
    const config = await readText(objects, tree, CONFIG);
    const text = config === null ? null : await readText(objects, tree, TEXT);
    if (config === null || text === null) continue;
    // A mistake in another branch's guide is no concern of this one.
    const code = await codeBranch(config, evidence).catch((error) =>
      home ? null : Promise.reject(error),
    );
    const tip = code && (await objects.peel(code.id));
    if (!code || !tip || (home && tip !== history.to)) return null;

    const codeHistory = await wholeHistory(evidence, tip);
    const commits = codeCommits(codeHistory);
    const solutions = new Set(commits.filter(({ isSolution }) => isSolution).map(({ id }) => id));
    const { preface, ...parsed } = parseTutorial(text, commits);
    const source = { tree, path: TEXT };
    const branches = home ? { [home.name]: home.id, [code.name]: tip } : { [code.name]: tip };
    return guideFinding(
      {
        ...parsed,
        source,
        branches,
        solutions,
        history: codeHistory,
        preface: { ...source, text: preface },
      },
      'CodeRoad',
      evidence,
    );
  }
  return null;
};

async function codeBranch(config: string, { refs }: Evidence): Promise<NamedRef> {
  const { isScalar, parseDocument } = await import('yaml');
  const document = parseDocument(config, { prettyErrors: false, uniqueKeys: false });
  const [error] = document.errors;
  if (error) throw new GuideFault(CONFIG, lineAt(config, error.pos[0]), `${error.message}.`);
  const node = document.getIn(['config', 'repo', 'branch'], true);
  if (!isScalar(node) || !node.source) {
    throw new GuideFault(
      CONFIG,
      lineAt(config, config.search(/^\s*repo:/m) + 1),
      message('It needs config.repo.branch, which names the code’s branch.'),
    );
  }
  // As it is written, or `1.10` would be 1.1.
  const found = refs.find(({ name }) => name === node.source);
  if (found) return found;
  throw new GuideFault(
    CONFIG,
    lineAt(config, node.range?.[0] ?? 0),
    message('This repository has no branch “{source}”.', { source: node.source }),
  );
}

function codeCommits(history: History): CodeCommit[] {
  const commits: CodeCommit[] = [];
  for (const { id, message } of claimInOrder(history, history.to, new Set())) {
    const [, lesson, task, suffix, subject = ''] = SUBJECT.exec(splitMessage(message).title) ?? [];
    if (!lesson) continue;
    const isSolution = suffix === 'S' || suffix === 'A';
    commits.push({
      id,
      label: task ? `${lesson}.${task}` : lesson,
      isSolution,
      subject: capitalised(subject),
    });
  }
  return commits;
}

/** The preface, a lesson or a task: a heading, and the lines below it. */
interface Part {
  kind: 'preface' | 'lesson' | 'task';
  label: string;
  title: string;
  line: number;
  text: string[];
  hints: string[][];
}

/** A task's heading need not say its number: it then has the next one, if a commit does too. */
function cutIntoParts(markdown: string, commits: readonly CodeCommit[]): Part[] {
  const lines = linesOf(markdown);
  const unclaimed = new Set(commits.map(({ label }) => label));
  for (const line of lines) unclaimed.delete(taskOf(line)?.label ?? '');

  let part: Part = { kind: 'preface', label: '', title: '', line: 1, text: [], hints: [] };
  const parts = [part];
  let isInHints = false;
  let lessons = 0;
  for (const line of lines) {
    const heading = headingOf(line);
    if (heading) isInHints = /^hints?:?$/i.test(heading.title);
    let task = lessons > 0 ? taskOf(line) : null;
    if (!task && heading?.level === 3 && !isInHints && unclaimed.has(labelAfter(part)))
      task = { label: labelAfter(part), title: heading.title.replace(/^step \d+[.:]?\s*/i, '') };
    const fresh = { line: line.number, text: [], hints: [] };
    if (heading?.level === 2) {
      lessons++;
      const [, label = String(lessons), title = heading.title] = LESSON.exec(heading.title) ?? [];
      part = { ...fresh, kind: 'lesson', label, title };
      parts.push(part);
    } else if (task) {
      part = { ...fresh, kind: 'task', ...task };
      parts.push(part);
    } else if (!isInHints) {
      part.text.push(line.text);
    } else if (!heading) {
      addToHints(part.hints, line.text, !line.isCode);
    }
  }
  return parts;
}

function taskOf(line: Line): { label: string; title: string } | null {
  const heading = headingOf(line);
  const match = heading?.level === 3 ? TASK.exec(heading.title) : null;
  return match && { label: `${match[1]}.${match[2]}`, title: match[3] ?? '' };
}

/** "2.1" after lesson 2, and "2.2" after that. */
function labelAfter({ label }: Part): string {
  const [lesson, task = 0] = label.split('.');
  return `${lesson}.${Number(task) + 1}`;
}

/** Each item of the list is one hint. */
function addToHints(hints: string[][], text: string, mayBeItem: boolean): void {
  const item = mayBeItem ? /^(?:[-*+]|\d+\.) +(.*)/.exec(text)?.[1] : undefined;
  const last = hints.at(-1);
  if (item !== undefined) hints.push([item]);
  else if (last) last.push(text.replace(/^ {2}/, ''));
  else if (text.trim()) hints.push([text]);
}

function parseTutorial(
  markdown: string,
  commits: readonly CodeCommit[],
): { preface: string; chapters: Chapter[]; faults: Words[] } {
  const join = textJoiner(linesOf(markdown));
  const proseOf = ({ text, hints }: Part): string =>
    join([...text, ...hints.flatMap((hint, index) => hintLines(hint, `Hint ${index + 1}`))]);
  const [preface, ...parts] = cutIntoParts(markdown, commits) as [Part, ...Part[]];
  if (parts.length === 0)
    throw new GuideFault(TEXT, 1, message('It has no lessons. Begin each like “## 1. Title”.'));

  const chapters: Chapter[] = [];
  const faults: Words[] = [];
  for (const part of parts) {
    const { label, title, line } = part;
    const own = commits.filter((commit) => commit.label === label);
    const setUp = own
      .filter(({ isSolution }) => !isSolution)
      .map(({ id, subject }): Passage => ({ commit: id, prose: '', fallbackTitle: subject }));
    const solutions = own
      .filter(({ isSolution }) => isSolution)
      .map(({ id }): Passage => ({ commit: id, prose: '', title: 'Solution', isSolution: true }));
    if (part.kind === 'lesson') {
      const numbering = { label, name: `Lesson ${label}`, rest: title };
      chapters.push({
        title: title || numbering.name,
        numbering,
        prose: proseOf(part),
        passages: [...setUp, ...solutions],
      });
      continue;
    }
    if (own.length === 0)
      faults.push(
        faultAt(TEXT, line, message('No commit’s title begins with {label}.', { label })),
      );
    const [first, ...more] = setUp;
    const numbering = { label, name: `Task ${label}`, rest: title || (first?.fallbackTitle ?? '') };
    const task = {
      commit: first?.commit ?? null,
      title: numbering.rest || numbering.name,
      numbering,
      prose: proseOf(part),
    };
    chapters.at(-1)?.passages.push(task, ...more, ...solutions);
  }
  return { preface: proseOf(preface), chapters, faults };
}
