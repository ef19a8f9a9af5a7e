/**
 * Swaps the left and right arrows, in a key or a shortcut such as `Alt+ArrowLeft`, where the
 * interface runs from right to left. So a handler can always take `ArrowRight` to mean "onward".
 */
export function mirroredKey(key: string): string {
  if (document.body.dir !== 'rtl') return key;
  return key.replace(/Arrow(Left|Right)$/, (arrow) =>
    arrow === 'ArrowLeft' ? 'ArrowRight' : 'ArrowLeft',
  );
}
