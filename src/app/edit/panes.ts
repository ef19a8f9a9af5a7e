import { message, type Message } from '../../messages/messages.ts';

export type PaneName = 'preview' | 'file' | 'split' | 'absorb';

/** One of the ways to work on a step's files. */
export interface Pane {
  name: PaneName;
  label: Message;
}

const FILE: Pane = { name: 'file', label: message('Edit a file') };
const OF_LESSON: Pane[] = [FILE, { name: 'preview', label: message('Preview') }];
const OF_HISTORY: Pane[] = [{ name: 'preview', label: message('Text') }, FILE];
const OF_GIT: Pane[] = [
  { name: 'split', label: message('Split') },
  { name: 'absorb', label: message('Absorb') },
];

/** A step opens on the first. */
export function panesOf(editor: {
  isLesson: boolean;
  hasGitTools: boolean;
  state: { isSet: boolean };
}): Pane[] {
  const usual = editor.isLesson ? OF_LESSON : OF_HISTORY;
  return editor.hasGitTools && !editor.state.isSet ? [...usual, ...OF_GIT] : usual;
}

/** The chosen pane may have gone with the git tools. */
export function paneShown(panes: Pane[], chosen: PaneName | undefined): PaneName {
  const [first = FILE] = panes;
  return (panes.find(({ name }) => name === chosen) ?? first).name;
}
