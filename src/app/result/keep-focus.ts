/**
 * A page that runs beside an editor may call `focus()`, and would get the keys that were meant for the
 * editor. So a text box takes the focus back, unless the pointer or Tab led to the frame.
 */
export function keepFocusOutOf(holder: HTMLElement): () => void {
  let typingIn: HTMLElement | null = null;
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const forget = (): void => {
    typingIn = null;
  };
  const noteKey = (event: KeyboardEvent): void => {
    const [target] = event.composedPath();
    typingIn = event.key !== 'Tab' && target instanceof HTMLElement ? target : null;
  };
  const takeBack = (): void => {
    const { activeElement } = document;
    if (!(activeElement instanceof HTMLIFrameElement) || !holder.contains(activeElement)) return;
    typingIn?.focus();
    // Only once: a click in the frame, by a pointer that was resting there, looks the same.
    forget();
  };
  addEventListener('keydown', noteKey, options);
  addEventListener('blur', () => setTimeout(takeBack), { signal: listening.signal });
  addEventListener('pointerdown', forget, options);
  holder.addEventListener('pointerenter', forget, { signal: listening.signal });
  return () => listening.abort();
}
