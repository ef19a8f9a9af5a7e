import { keymap } from '@codemirror/view';
import { indentWithTab } from '@codemirror/commands';
import { bidiIsolates, HighlightStyle, indentUnit, syntaxHighlighting } from '@codemirror/language';
import { EditorState, Prec, StateEffect, Transaction, type Extension } from '@codemirror/state';
import { tags } from '@lezer/highlight';
import { basicSetup, EditorView } from 'codemirror';
import { extension } from '../../base/paths.ts';
import type { colourCode } from '../../syntax/colour-code.ts';
import type { OutlineCode } from '../../syntax/outline-code.ts';
import type { ReadStatements } from '../../syntax/statements.ts';

// Check, Step through and a lesson's blocks use the editor's parsers, so their code loads with the
// editor.
export { colourCode } from '../../syntax/colour-code.ts';
export { outlineCode } from '../../syntax/outline-code.ts';
export { readStatements } from '../../syntax/statements.ts';

/** Each parser is stored for offline use, which is why this is not all of @codemirror/language-data. */
const LANGUAGES: [RegExp, () => Promise<Extension>][] = [
  [
    /^([cm]?[jt]sx?|json)$/,
    async () =>
      (await import('@codemirror/lang-javascript')).javascript({ typescript: true, jsx: true }),
  ],
  [/^(html?|svg|xml|vue|svelte)$/, async () => (await import('@codemirror/lang-html')).html()],
  [/^s?css$/, async () => (await import('@codemirror/lang-css')).css()],
  [/^py$/, async () => (await import('@codemirror/lang-python')).python()],
  [/^(c|h|cc|cpp|hpp)$/, async () => (await import('@codemirror/lang-cpp')).cpp()],
  [/^rs$/, async () => (await import('@codemirror/lang-rust')).rust()],
  [/^(java|cs|kt)$/, async () => (await import('@codemirror/lang-java')).java()],
  [/^md$/, async () => (await import('@codemirror/lang-markdown')).markdown()],
];

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--keyword)' },
  { tag: [tags.string, tags.regexp], color: 'var(--string)' },
  { tag: [tags.number, tags.bool, tags.attributeName, tags.meta], color: 'var(--number)' },
  { tag: [tags.function(tags.variableName), tags.className, tags.heading], color: 'var(--name)' },
  { tag: [tags.typeName, tags.tagName], color: 'var(--tag)' },
  { tag: tags.comment, color: 'var(--comment)', fontStyle: 'italic' },
]);

const theme = EditorView.theme({
  '&': { backgroundColor: 'var(--sheet)', fontSize: 'var(--editor-size, 0.8125rem)' },
  '&.cm-focused': { outline: '2px solid var(--accent)' },
  '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.6' },
  '.cm-cursor': { borderLeftColor: 'var(--ink)' },
  '.cm-gutters, .cm-activeLineGutter, .cm-panels, .cm-tooltip': {
    backgroundColor: 'var(--wash)',
    color: 'var(--faint)',
    borderColor: 'var(--line)',
  },
  '.cm-activeLine': { backgroundColor: 'rgb(128 128 128 / 8%)' },
  '.cm-selectionBackground': { background: 'var(--added-word) !important' },
});

export async function addLanguage(view: EditorView, path: string): Promise<void> {
  const language = LANGUAGES.find(([pattern]) => pattern.test(extension(path)));
  if (!language) return;
  const [, load] = language;
  view.dispatch({ effects: StateEffect.appendConfig.of(await load()) });
}

export interface EditorOptions {
  onchange: (text: string) => void;
  /** With this, Ctrl+Enter runs the code, and Tab indents it. */
  onrun?: () => void;
  /** Takes its host's height, and not its text's. */
  fillsHost?: boolean;
  /** A change that makes the text longer than `most` characters is not made. */
  limit?: { most: number; onrefused: () => void };
  /** From `editorPhrases`. */
  phrases?: Record<string, string>;
}

export interface MountedEditor {
  goTo(line: number): void;
  /** Replaces the text with one that was changed elsewhere. Does not call `onchange`. */
  follow(text: string): void;
  destroy(): void;
}

function runKeys(onrun: () => void): Extension {
  const run = (): boolean => {
    onrun();
    return true;
  };
  return [Prec.highest(keymap.of([{ key: 'Mod-Enter', run }])), keymap.of([indentWithTab])];
}

/** Typing over a selection, Chromium would give the new text an inline style, which our policy forbids. */
const typingOverSelection = EditorView.domEventHandlers({
  beforeinput({ inputType, data, isComposing }, view) {
    const { from, to } = view.state.selection.main;
    if (inputType !== 'insertText' || !data || isComposing || from === to) return false;
    const insert = (): Transaction =>
      view.state.update(view.state.replaceSelection(data), {
        userEvent: 'input.type',
        scrollIntoView: true,
      });
    // Let CodeMirror's input handlers go first, so that a typed bracket wraps the selection.
    const isHandled = view.state
      .facet(EditorView.inputHandler)
      .some((handle) => handle(view, from, to, data, insert));
    if (!isHandled) view.dispatch(insert());
    return true;
  },
});

/** A text that is too long already can still be made shorter. */
function limitedTo({ most, onrefused }: NonNullable<EditorOptions['limit']>): Extension {
  return EditorState.changeFilter.of(({ newDoc, startState }) => {
    const fits = newDoc.length <= Math.max(most, startState.doc.length);
    if (!fits) onrefused();
    return fits;
  });
}

/** As the file indents already, or else as its language usually does. */
function indentOf(path: string, doc: string): string {
  return /^(\t| {2}| {4})(?=[^\s*])/m.exec(doc)?.[1] ?? (extension(path) === 'py' ? '    ' : '  ');
}

/** What every editor of ours has. */
export function editorExtensions(path: string, doc: string): Extension {
  return [
    basicSetup,
    bidiIsolates(),
    typingOverSelection,
    theme,
    syntaxHighlighting(colours),
    indentUnit.of(indentOf(path, doc)),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': path, tabindex: '0' }),
  ];
}

export function mountCodeEditor(
  host: Element,
  path: string,
  doc: string,
  { onchange, onrun, fillsHost, limit, phrases = {} }: EditorOptions,
): MountedEditor {
  // In a shadow root CodeMirror adopts its styles, which the Content Security Policy allows.
  const root = host.attachShadow({ mode: 'open' });
  const view = new EditorView({
    root,
    parent: root,
    doc,
    extensions: [
      onrun ? runKeys(onrun) : [],
      EditorView.theme({ '&': fillsHost ? { height: '100%' } : { maxHeight: '60vh' } }),
      editorExtensions(path, doc),
      limit ? limitedTo(limit) : [],
      EditorState.phrases.of(phrases),
      EditorView.updateListener.of(({ docChanged, state, transactions }) => {
        const isFollowing = transactions.some((each) => each.annotation(Transaction.remote));
        if (docChanged && !isFollowing) onchange(state.doc.toString());
      }),
    ],
  });
  // Without its colours, the editor still works.
  addLanguage(view, path).catch(() => {});
  return {
    goTo(line) {
      const { from } = view.state.doc.line(Math.min(Math.max(line, 1), view.state.doc.lines));
      view.dispatch({ selection: { anchor: from }, scrollIntoView: true });
      view.focus();
    },
    follow(text) {
      if (text === view.state.doc.toString()) return;
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert: text },
        selection: { anchor: Math.min(view.state.selection.main.head, text.length) },
        annotations: Transaction.remote.of(true),
        filter: false,
      });
    },
    destroy: () => view.destroy(),
  };
}

/** The app loads this module on demand, and an exported site has it as a script of its own. */
export type CodeEditorModule = {
  mountCodeEditor: typeof mountCodeEditor;
  outlineCode: OutlineCode;
  readStatements: ReadStatements;
  colourCode: typeof colourCode;
};
export type LoadEditor = () => Promise<CodeEditorModule>;
