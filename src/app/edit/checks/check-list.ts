// The checks in a step's prose, as rows of a form. The prose stays the only place where they are kept.
import * as yaml from 'yaml';
import { checkBlocks, splitLines, type CheckBlock } from '../../../outline/check-blocks.ts';
import {
  isCutShort,
  keyNamed,
  parseBlock,
  readItem,
  type Key,
  type TypedCheck,
} from '../../../outline/checks.ts';
import { splitTrailers } from '../../../outline/message.ts';

export type Kind = 'program' | 'call' | 'page' | 'uses' | 'teacher' | 'choice' | 'words';

export interface Row {
  kind: Kind;
  typed: TypedCheck;
  /** It is in its block's list only while it holds something, so an empty row is no mistake. */
  node: yaml.Node;
  block: Block;
}

interface Block {
  document: yaml.Document;
  /** As the prose has it. Null for a new block, or one that has lost its last check. */
  found: CheckBlock | null;
  isChanged: boolean;
}

/** What reading would take for a word processor's work, unless it is in straight quotes. */
const NEEDS_QUOTES = /[“”„‘’–—•\t\u00a0\u200b]|^\s*>/m;
const WRITING = {
  lineWidth: 0,
  doubleQuotedAsJSON: true,
  flowCollectionPadding: false,
  // YAML takes `***` for an alias of nothing, and would refuse to write the block.
  verifyAliasOrder: false,
};

function kindOf(typed: TypedCheck): Kind {
  const has = (...keys: Key[]): boolean => keys.some((key) => key in typed);
  if (has('choices')) return 'choice';
  if (has('question', 'answer')) return 'words';
  if (has('call', 'returns')) return 'call';
  if (has('element', 'click', 'style', 'atLeast')) return 'page';
  if (has('input', 'contains', 'lacks', 'matches')) return 'program';
  if (has('uses')) return 'uses';
  return has('teacher') ? 'teacher' : 'program';
}

const blocksIn = (prose: string): CheckBlock[] => checkBlocks(splitLines(prose));
const bodiesIn = (prose: string): string => JSON.stringify(blocksIn(prose).map(({ body }) => body));

export class CheckList {
  rows: Row[] = [];
  /** False where a block is not YAML. To write it again would lose what could not be read. */
  isReadable = true;
  readonly #blocks: Block[] = [];
  #bodies: string;

  constructor(prose: string) {
    this.#bodies = bodiesIn(prose);
    for (const found of blocksIn(prose)) {
      const document = parseBlock(yaml, found);
      const { contents, errors } = document;
      if (errors.length > 0 || !found.isClosed || !yaml.isSeq<yaml.Node>(contents)) {
        this.isReadable = false;
        continue;
      }
      const block = { document, found, isChanged: false };
      this.#blocks.push(block);
      for (const node of contents.items) {
        const { typed } = readItem(yaml, node, found.body);
        this.rows.push({ kind: kindOf(typed), typed, node, block });
      }
    }
    if (!this.isReadable) this.rows = [];
  }

  /** Whether this prose has the blocks that were last read or written here. */
  isOf(prose: string): boolean {
    return bodiesIn(prose) === this.#bodies;
  }

  add(typed: TypedCheck, kind = kindOf(typed)): void {
    if (this.#blocks.length === 0) {
      const document = new yaml.Document([], { schema: 'failsafe' });
      this.#blocks.push({ document, found: null, isChanged: true });
    }
    const block = this.#blocks.at(-1) as Block;
    this.rows = [...this.rows, { kind, typed: {}, node: new yaml.YAMLMap(), block }];
    this.change(this.rows.length - 1, typed);
  }

  has(typed: TypedCheck): boolean {
    const spelled = (each: TypedCheck): string =>
      JSON.stringify(Object.entries(each).filter(isFilled).sort());
    return this.rows.some((row) => spelled(row.typed) === spelled(typed));
  }

  remove(at: number): void {
    const row = this.rows[at];
    if (row) row.block.isChanged = true;
    this.rows = this.rows.filter((each) => each !== row);
  }

  /** An empty value takes its key away. The row's other keys and its comments stay. */
  change(at: number, values: TypedCheck): void {
    const row = this.rows[at];
    if (!row) return;
    const node = yaml.isMap(row.node) ? row.node : new yaml.YAMLMap();
    for (const entry of Object.entries(values)) {
      const [key, value] = entry;
      const pair = node.items.find((each) => keyNamed(String(each.key)) === key);
      if (!isFilled(entry)) node.items = node.items.filter((each) => each !== pair);
      else if (pair) pair.value = nodeOf(key, value, pair.value);
      else node.add(new yaml.Pair(new yaml.Scalar(key), nodeOf(key, value)));
    }
    const typed = Object.fromEntries(Object.entries({ ...row.typed, ...values }).filter(isFilled));
    row.block.isChanged = true;
    this.rows = this.rows.with(at, { ...row, node, typed });
  }

  /** The prose with these checks in the place of those that it has. */
  writtenInto(prose: string): string {
    const lines = splitLines(prose);
    const places = checkBlocks(lines);
    const standing = this.#blocks.filter(({ found }) => found);
    let added: string[] = [];
    // From the last, so that the earlier places stay right.
    for (const block of this.#blocks.filter(({ isChanged }) => isChanged).reverse()) {
      const place = places[standing.indexOf(block)];
      const fenced = this.#linesOf(block);
      block.isChanged = false;
      block.found = fenced.length > 0 ? (checkBlocks(fenced)[0] ?? null) : null;
      if (place) replaceBlock(lines, place, fenced);
      else added = [...fenced, ...added];
    }
    const written = withBlockAdded(lines.join('\n'), added);
    this.#bodies = bodiesIn(written);
    return written;
  }

  /** For each row, its first line in this prose and the one after its last. Null for an empty row. */
  placesIn(prose: string): ({ from: number; to: number } | null)[] {
    const places = blocksIn(prose).flatMap((block) => {
      const { contents } = parseBlock(yaml, block);
      const items = yaml.isSeq<yaml.Node>(contents) ? contents.items : [];
      const starts = items.map(
        ({ range }) => block.start + 1 + block.body.slice(0, range?.[0]).split('\n').length,
      );
      return starts.map((from, at) => ({ from, to: starts[at + 1] ?? block.end }));
    });
    return this.rows.map((row) => (isWritten(row) ? (places.shift() ?? null) : null));
  }

  #linesOf(block: Block): string[] {
    const { document } = block;
    const sequence = document.contents as yaml.YAMLSeq;
    sequence.flow = false;
    sequence.items = this.rows
      .filter((row) => row.block === block && isWritten(row))
      .map(({ node }) => node);
    const hasComment = document.comment ?? document.commentBefore ?? sequence.commentBefore;
    if (sequence.items.length === 0 && !hasComment) return [];
    const body = document.toString(WRITING).trimEnd();
    const runs = body.match(/`{3,}/g) ?? [];
    const fence = '`'.repeat(Math.max(2, ...runs.map(({ length }) => length)) + 1);
    return [`${fence}check`, ...body.split('\n'), fence];
  }
}

function isFilled([, value]: [string, TypedCheck[Key]]): boolean {
  return Object.keys(value ?? {}).length > 0;
}

function isWritten({ node }: Row): boolean {
  return !yaml.isMap(node) || node.items.length > 0 || Boolean(node.range && node.flow);
}

function scalarOf(text: string): yaml.Scalar {
  const scalar = new yaml.Scalar(text);
  if (NEEDS_QUOTES.test(text) || text.trim() !== text || !text) scalar.type = 'QUOTE_DOUBLE';
  return scalar;
}

function nodeOf(key: string, value: TypedCheck[Key] = '', old?: unknown): yaml.Node {
  let node: yaml.Node;
  if (typeof value === 'string') {
    node = scalarOf(value);
  } else if (!Array.isArray(value)) {
    node = new yaml.YAMLMap();
    for (const [name, each] of Object.entries(value))
      node.add(new yaml.Pair(scalarOf(name), scalarOf(each)));
  } else if (value.length === 1 && key !== 'input') {
    node = scalarOf(value[0] ?? '');
  } else {
    node = new yaml.YAMLSeq();
    node.items = value.map(scalarOf);
    node.flow = value.every((each) => /^[\w .-]{0,20}$/.test(each));
  }
  if (yaml.isNode(old) && !isCutShort(old))
    Object.assign(node, { comment: old.comment, commentBefore: old.commentBefore });
  return node;
}

function replaceBlock(lines: string[], { start, end, margin }: CheckBlock, fenced: string[]): void {
  // The first line may begin a list's item.
  const opening = (lines[start] ?? '').replace(/[`~]{3}.*/, '');
  const indented = fenced.map((line, at) => (at === 0 ? opening : margin) + line);
  const leavesGap = fenced.length === 0 && start > 0 && !lines[start - 1] && !lines[end];
  const from = leavesGap ? start - 1 : start;
  lines.splice(from, end - from, ...indented);
}

/** Git looks for trailers, such as Signed-off-by, in the last paragraph only. */
function withBlockAdded(prose: string, fenced: readonly string[]): string {
  if (fenced.length === 0) return prose;
  const { body, trailers } = splitTrailers(prose);
  const rest = trailers.length > 0 ? prose.slice(body.length).trim() : '';
  return [body.trimEnd(), fenced.join('\n'), rest].filter(Boolean).join('\n\n');
}
