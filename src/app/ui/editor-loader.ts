// How to load the code editor, for components that are far below the one that knows.
import { getContext, setContext } from 'svelte';
import type { LoadEditor } from './code-editor.ts';

const KEY = Symbol('loadEditor');

export function provideEditorLoader(loadEditor: LoadEditor): void {
  setContext(KEY, loadEditor);
}

export function editorLoader(): LoadEditor | undefined {
  return getContext(KEY);
}
