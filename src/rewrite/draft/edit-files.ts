// What an author does to the files of one step.
import { isBinary, type Encoded } from '../../base/encodings.ts';
import { TreeringError } from '../../base/errors.ts';
import type { Patch } from '../../diff/merge-tree.ts';
import { editableText, saveText } from '../../diff/save-text.ts';
import { editTree, type FileUpdates } from '../../git/edit-tree.ts';
import { readEncoded } from '../../git/file-text.ts';
import { findFile, type TreeFile } from '../../git/files.ts';
import { message, type Message, type Words } from '../../messages/messages.ts';
import { treesOf, type DraftContext } from './draft-context.ts';
import { findStep, leaves, quoted, refuse, updateStep, type Draft } from './draft.ts';
import { checkIsFree, cleanPath } from './file-path.ts';
import { mergeTyping, type TypedText } from './merge-typing.ts';
import type { Outcome } from './outcome.ts';
import { stillNamed } from './still-named.ts';
import { expectingUtf8 } from './sweep.ts';

export interface TypedFile extends TypedText {
  path: string;
  /** Stands for `base` in typing that an earlier release stored. */
  baseBlob?: string;
}

export interface GivenContent {
  path: string;
  content: Uint8Array;
}

export type FileOperation =
  // An automatic write saves code as it is typed, and was not asked for.
  | { kind: 'write'; key: string; files: TypedFile[]; asUtf8?: boolean; isAutomatic?: boolean }
  | { kind: 'add-files'; key: string; files: GivenContent[]; replaces?: boolean }
  | { kind: 'rename-file'; key: string; path: string; to: string }
  | { kind: 'delete-file'; key: string; path: string };

const LARGEST_EDITED = 2 * 1024 * 1024;

export function isEditable(bytes: Uint8Array): boolean {
  return bytes.length <= LARGEST_EDITED && !isBinary(bytes);
}

export async function operateOnFiles(
  context: DraftContext,
  operation: FileOperation,
): Promise<Outcome> {
  // A section has no files of its own, so its pictures go in its first step.
  const chosen = findStep(context.draft.steps, operation.key);
  const [step = chosen] = leaves([chosen]);
  const { key } = step;
  const { store } = context.replayer;
  const inStep = (change: Message): Message =>
    step.title ? message('{change} in {step}', { change, step: quoted(step) }) : change;
  switch (operation.kind) {
    case 'write': {
      const draft = await writeFiles(context, key, operation.files, operation.asUtf8);
      return { draft, name: inStep(message('Edit {what}', { what: named(operation.files) })) };
    }
    case 'add-files': {
      const files = operation.files.map((file) => ({ ...file, path: cleanPath(file.path) }));
      const draft = await addFiles(context, key, files, operation.replaces);
      return { draft, name: inStep(message('Add {what}', { what: named(files) })) };
    }
    case 'rename-file': {
      const file = await fileIn(context, key, operation.path);
      const to = cleanPath(operation.to);
      await checkIsFree(store, treesOf(context, key).after, to, file.path);
      const updates = new Map([
        [file.path, null],
        [to, file],
      ]);
      const draft = await withUpdates(context, key, updates, { isRename: true });
      const remark = await stillNamed(store, treesOf(context, key).after, file.path);
      return {
        draft,
        name: inStep(message('Rename {path} to {to}', { path: file.path, to })),
        remark,
      };
    }
    case 'delete-file': {
      const { path } = await fileIn(context, key, operation.path);
      const draft = await withUpdates(context, key, new Map([[path, null]]));
      const remark = await stillNamed(store, treesOf(context, key).after, path);
      return { draft, name: inStep(message('Delete {path}', { path })), remark };
    }
  }
}

function named(files: readonly { path: string }[]): Words {
  const [only] = files;
  return only && files.length === 1
    ? only.path
    : message('{n, plural, one {# file} other {# files}}', { n: files.length });
}

async function fileIn(context: DraftContext, key: string, path: string): Promise<TreeFile> {
  const file = await findFile(context.replayer.store, treesOf(context, key).after, path);
  if (!file) refuse(message('This step has no file “{path}”.', { path }));
  return file;
}

async function writeFiles(
  context: DraftContext,
  key: string,
  files: readonly TypedFile[],
  mayConvert = false,
): Promise<Draft> {
  const { store } = context.replayer;
  let { draft } = context;
  const updates = new Map<string, TreeFile>();
  for (const typed of files) {
    const { path, baseBlob } = typed;
    const file = await fileIn(context, key, path);
    const original = await readEncoded(store, file);
    const present = editableText(original);
    let { base } = typed;
    if (baseBlob && store.has(baseBlob))
      base ??= editableText(await readEncoded(store, { path, id: baseBlob }));
    const text = mergeTyping({ text: typed.text, base }, present, path);
    if (text === present) continue;
    const asUtf8 = mayConvert && !canHold(original, text);
    if (asUtf8) draft = await expectingUtf8({ ...context, draft }, key, path);
    const content = saveText(original, text, { asUtf8 }).bytes;
    checkStaysEditable(path, content);
    updates.set(path, { ...file, id: await store.add({ type: 'blob', content }) });
  }
  const before = treesOf(context, key).after;
  return withPatch(draft, key, { before, after: await editTree(store, before, updates) });
}

function checkStaysEditable(path: string, content: Uint8Array): void {
  if (isEditable(content)) return;
  throw new TreeringError(
    'limit',
    message(
      'The editor could not open {path} again, since it would be over 2 MB or no longer be text.',
      { path },
    ),
    message('Take out what you pasted, or add it to the step with Upload.'),
  );
}

function canHold(original: Encoded, text: string): boolean {
  try {
    saveText(original, text);
    return true;
  } catch (error) {
    if (error instanceof TreeringError && error.code === 'cannot-encode') return false;
    throw error;
  }
}

async function addFiles(
  context: DraftContext,
  key: string,
  files: readonly GivenContent[],
  replaces = false,
): Promise<Draft> {
  const { store } = context.replayer;
  const before = treesOf(context, key).after;
  let after = before;
  for (const { path, content } of files) {
    const old = replaces ? await findFile(store, after, path, { exactly: true }) : null;
    if (!old) await checkIsFree(store, after, path);
    const kind = old?.kind === 'executable' ? old.kind : 'file';
    const id = await store.add({ type: 'blob', content });
    after = await editTree(store, after, new Map([[path, { kind, id }]]));
    await context.job.step();
  }
  return withPatch(context.draft, key, { before, after });
}

async function withUpdates(
  context: DraftContext,
  key: string,
  updates: FileUpdates,
  { isRename }: Pick<Patch, 'isRename'> = {},
): Promise<Draft> {
  const before = treesOf(context, key).after;
  const after = await editTree(context.replayer.store, before, updates);
  return withPatch(context.draft, key, { before, after, isRename });
}

/**
 * Adds a patch to a step. If it continues the last patch, the two are joined, so only their net
 * change is replayed.
 */
function withPatch(draft: Draft, key: string, patch: Patch): Draft {
  if (patch.before === patch.after) return draft;
  const steps = updateStep(draft.steps, key, (step) => {
    const last = step.patches.at(-1);
    if (last?.after !== patch.before || last.isRename || patch.isRename)
      return { ...step, patches: [...step.patches, patch] };
    return { ...step, patches: step.patches.with(-1, { before: last.before, after: patch.after }) };
  });
  return { ...draft, steps };
}
