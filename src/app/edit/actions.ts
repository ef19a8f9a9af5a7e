import type { EditorRow } from '../../engine/editor/editor-views.ts';
import { message } from '../../messages/messages.ts';

/** The actions on the selected steps. Each has a button, and a key in the list. */
export const ACTIONS = [
  {
    kind: 'add-step',
    label: message('Add step'),
    key: 'n',
    help: message('Add a step below the chosen one'),
  },
  {
    kind: 'insert',
    label: message('Insert above'),
    key: 'i',
    help: message('Add a step above the chosen one'),
  },
  {
    kind: 'group',
    label: message('Group'),
    key: 'g',
    help: message('Put the chosen steps in a new section'),
  },
  {
    kind: 'ungroup',
    label: message('Ungroup'),
    key: 'u',
    help: message('Take a section away, and keep its steps'),
  },
  {
    kind: 'nest',
    label: message('Nest'),
    key: 'Alt+ArrowRight',
    help: message('Move into the section above or below'),
  },
  {
    kind: 'unnest',
    label: message('Move out'),
    key: 'Alt+ArrowLeft',
    help: message('Move out of its section'),
  },
  {
    kind: 'up',
    label: message('Move up'),
    key: 'Alt+ArrowUp',
    help: message('Make it come earlier'),
  },
  {
    kind: 'down',
    label: message('Move down'),
    key: 'Alt+ArrowDown',
    help: message('Make it come later'),
  },
  {
    kind: 'squash',
    label: message('Squash'),
    key: 's',
    help: message('Make one step of the chosen ones'),
  },
  {
    kind: 'drop',
    label: message('Drop'),
    key: 'Delete',
    help: message('Leave it out, with its changes'),
  },
  {
    kind: 'add',
    label: message('Add prose step'),
    key: 'a',
    help: message('Add a step that has only words'),
  },
  {
    kind: 'suggest',
    label: message('Suggest sections'),
    key: 'S',
    help: message('Group the steps that belong together'),
  },
] as const;

export type ActionKind = (typeof ACTIONS)[number]['kind'];

export const ADDS_A_STEP: readonly ActionKind[] = ['add-step', 'insert', 'add', 'group'];

const WORTH_DIVIDING = 5;

type KeyPress = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

/** Whether to show an action. Squash is hidden until Git tools is on. */
export function isOffered(kind: ActionKind, hasGitTools: boolean): boolean {
  return hasGitTools || kind !== 'squash';
}

export function canAct(kind: ActionKind, chosen: readonly EditorRow[]): boolean {
  const hasSection = chosen.some(({ isSection }) => isSection);
  const firstNumber = chosen[0]?.number ?? '';
  switch (kind) {
    case 'ungroup':
      return hasSection;
    case 'squash':
      return hasSection || chosen.length > 1;
    case 'unnest':
      return firstNumber.includes('.');
    case 'up':
      return firstNumber !== '1';
    default:
      return true;
  }
}

/** The few actions that get a button of their own. The others are in the menu. */
export function likelyActions(
  chosen: readonly EditorRow[],
  rows: readonly EditorRow[],
): ActionKind[] {
  const [only] = chosen;
  if (!only || chosen.length > 1) return ['add-step', 'group', 'squash', 'drop'];
  if (rows.length === 1) return ['add-step'];
  const inside = only.isSection ? `${only.number}.` : '';
  const loose = rows.filter(
    ({ number, isSection }) =>
      !isSection && number.startsWith(inside) && !number.includes('.', inside.length),
  );
  const likely: ActionKind[] = [
    'add-step',
    only.isSection ? 'ungroup' : 'group',
    'up',
    'down',
    'drop',
  ];
  if (loose.length >= WORTH_DIVIDING) likely.push('suggest');
  return likely;
}

export function actionForKey({ key, ctrlKey, metaKey, altKey }: KeyPress): ActionKind | undefined {
  if (ctrlKey || metaKey) return undefined;
  const pressed = altKey ? `Alt+${key}` : key;
  return ACTIONS.find((action) => action.key === pressed)?.kind;
}

export function undoOrRedoForKey({
  key,
  ctrlKey,
  metaKey,
  shiftKey,
}: KeyPress): 'undo' | 'redo' | undefined {
  if (!ctrlKey && !metaKey) return undefined;
  const letter = key.toLowerCase();
  if (letter === 'z') return shiftKey ? 'redo' : 'undo';
  return letter === 'y' ? 'redo' : undefined;
}
