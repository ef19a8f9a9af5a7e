/** From the browser's names for keys to Tk's, where they differ. */
const TK_NAMES = new Map(
  Object.entries({
    ArrowUp: 'Up',
    ArrowDown: 'Down',
    ArrowLeft: 'Left',
    ArrowRight: 'Right',
    Enter: 'Return',
    Backspace: 'BackSpace',
    PageUp: 'Prior',
    PageDown: 'Next',
    Shift: 'Shift_L',
    Control: 'Control_L',
    Alt: 'Alt_L',
    ' ': 'space',
    '+': 'plus',
    '-': 'minus',
    '=': 'equal',
    ',': 'comma',
    '.': 'period',
    '/': 'slash',
    '*': 'asterisk',
    ';': 'semicolon',
    '?': 'question',
    '<': 'less',
    '>': 'greater',
    '[': 'bracketleft',
    ']': 'bracketright',
  }),
);
const ARROWS = new Map(Object.entries({ Up: '↑', Down: '↓', Left: '←', Right: '→' }));

/** A program may call a sign by its name or by itself. The empty name stands for any key. */
export function boundKey(key: string, bound: readonly string[]): string | undefined {
  return [TK_NAMES.get(key) ?? key, key, ''].find((name) => bound.includes(name));
}

/** A button for a key, since a tablet has no keyboard. */
export function keyButton(
  key: string,
  /** The label of a button that stands for every key. */
  anyKey: string,
  act: (type: 'press' | 'release', key: string) => void,
): HTMLButtonElement {
  const button = document.createElement('button');
  button.textContent = ARROWS.get(key) ?? (key || anyKey);
  button.setAttribute('aria-label', key || anyKey);
  // Whoever has a keyboard presses the key itself.
  button.tabIndex = -1;
  let repeat: ReturnType<typeof setTimeout> | undefined;
  const press = (wait: number): void => {
    if (!button.isConnected) return;
    act('press', key);
    repeat = setTimeout(() => press(50), wait);
  };
  button.onpointerdown = (event) => {
    event.preventDefault();
    button.setPointerCapture(event.pointerId);
    clearTimeout(repeat);
    press(400);
  };
  button.onlostpointercapture = () => {
    clearTimeout(repeat);
    act('release', key);
  };
  return button;
}
