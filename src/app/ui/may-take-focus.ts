import { isFramed } from '../offline/safari.ts';

/** In a frame, someone may be typing in the page around it. */
export function mayTakeFocus(): boolean {
  return !isFramed() || document.hasFocus();
}
