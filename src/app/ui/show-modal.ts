/** Opens a dialog, and gives the focus back once it has gone. */
export function showModal(dialog: HTMLDialogElement): () => void {
  const opener = document.activeElement;
  dialog.showModal();
  return () =>
    setTimeout(() => opener instanceof HTMLElement && opener.focus({ preventScroll: true }));
}
