import type { EditorRow } from '../../engine/editor/editor-views.ts';

/** The actions on the selected steps. Each has a button, and a key in the list. */
export const ACTIONS = [
  { kind: 'add-step', label: 'Add step', key: 'n', help: 'Add a step below the chosen one' },
  { kind: 'insert', label: 'Insert above', key: 'i', help: 'Add a step above the chosen one' },
  { kind: 'group', label: 'Group', key: 'g', help: 'Put the chosen steps in a new section' },
  { kind: 'ungroup', label: 'Ungroup', key: 'u', help: 'Take a section away, and keep its steps' },
  {
    kind: 'nest',
    label: 'Nest',
    key: 'Alt+ArrowRight',
    help: 'Move into the section above or below',
  },
  { kind: 'unnest', label: 'Move out', key: 'Alt+ArrowLeft', help: 'Move out of its section' },
  { kind: 'up', label: 'Move up', key: 'Alt+ArrowUp', help: 'Make it come earlier' },
  { kind: 'down', label: 'Move down', key: 'Alt+ArrowDown', help: 'Make it come later' },
  { kind: 'squash', label: 'Squash', key: 's', help: 'Make one step of the chosen ones' },
  { kind: 'drop', label: 'Drop', key: 'Delete', help: 'Leave it out, with its changes' },
  { kind: 'add', label: 'Add prose step', key: 'a', help: 'Add a step that has only words' },
  {
    kind: 'suggest',
    label: 'Suggest sections',
    key: 'S',
    help: 'Group the steps that belong together',
  },
] as const;

export type ActionKind = (typeof ACTIONS)[number]['kind'];

export const ADDS_A_STEP: readonly ActionKind[] = ['add-step', 'insert', 'add', 'group'];

const WORTH_DIVIDING = 5;

type KeyPress = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

/** Squash is one of the git tools. */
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

/** The few that get a button of their own. The others are in the menu. */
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
