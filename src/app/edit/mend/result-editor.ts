import { unifiedMergeView } from '@codemirror/merge';
import { EditorState } from '@codemirror/state';
import { EditorView } from 'codemirror';
import { addLanguage, editorExtensions } from '../../ui/code-editor.ts';
import { editorPhrases } from '../../ui/editor-phrases.ts';

export interface ResultOptions {
  path: string;
  /** What the text is compared with. */
  original: string;
  text: string;
  isLocked: boolean;
  onchange: (text: string) => void;
}

const theme = EditorView.theme({
  '&': { maxHeight: '50vh' },
  '&.cm-merge-b .cm-changedLine': { backgroundColor: 'var(--added)' },
  '&.cm-merge-b .cm-changedText': { background: 'none' },
  '&.cm-merge-b .cm-deletedChunk': { backgroundColor: 'var(--removed)' },
  '&.cm-merge-b .cm-deletedChunk .cm-deletedText': { background: 'none' },
  '&.cm-merge-b .cm-deletedLine del': { textDecoration: 'line-through' },
  '&.cm-merge-b .cm-collapsedLines': { background: 'var(--wash)', color: 'var(--faint)' },
  '&.cm-merge-b .cm-collapsedLines::before, &.cm-merge-b .cm-collapsedLines::after': {
    content: 'none',
  },
});

/** Returns a function that removes the editor. */
export function mountResultEditor(
  host: Element,
  { path, original, text, isLocked, onchange }: ResultOptions,
): () => void {
  // In a shadow root CodeMirror adopts its styles, which the Content Security Policy allows.
  const root = host.attachShadow({ mode: 'open' });
  const view = new EditorView({
    root,
    parent: root,
    doc: text,
    extensions: [
      theme,
      editorExtensions(path, text),
      unifiedMergeView({
        original,
        mergeControls: false,
        syntaxHighlightDeletions: false,
        collapseUnchanged: { margin: 5, minSize: 10 },
      }),
      EditorState.readOnly.of(isLocked),
      EditorState.phrases.of(editorPhrases()),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) onchange(state.doc.toString());
      }),
    ],
  });
  // Without its colours, the editor still works.
  addLanguage(view, path).catch(() => {});
  return () => view.destroy();
}
