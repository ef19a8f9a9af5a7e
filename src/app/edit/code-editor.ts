import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { StateEffect, type Extension } from '@codemirror/state';
import { tags } from '@lezer/highlight';
import { basicSetup, EditorView } from 'codemirror';
import { extension } from '../../base/paths.ts';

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
  '&': { maxHeight: '60vh', backgroundColor: 'var(--sheet)', fontSize: '0.8125rem' },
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

async function addLanguage(view: EditorView, path: string): Promise<void> {
  const language = LANGUAGES.find(([pattern]) => pattern.test(extension(path)));
  if (!language) return;
  const [, load] = language;
  view.dispatch({ effects: StateEffect.appendConfig.of(await load()) });
}

/** Returns the function that takes it down again. */
export function mountCodeEditor(
  host: Element,
  path: string,
  doc: string,
  onchange: (text: string) => void,
): () => void {
  // In a shadow root CodeMirror adopts its styles, which the Content Security Policy allows.
  const root = host.attachShadow({ mode: 'open' });
  const view = new EditorView({
    root,
    parent: root,
    doc,
    extensions: [
      basicSetup,
      theme,
      syntaxHighlighting(colours),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': path, tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) onchange(state.doc.toString());
      }),
    ],
  });
  // Without its colours, the editor still works.
  addLanguage(view, path).catch(() => {});
  return () => view.destroy();
}
