/** Hands a file to the browser's downloads, and returns the name that it got. */
export function saveFile(blob: Blob, title: string, extension: string): string {
  const stem = title
    .toLowerCase()
    .replace(/[^\p{L}\p{N}.]+/gu, '-')
    .replace(/^[-.]+|[-.]+$/g, '');
  const link = document.createElement('a');
  link.download = `${stem.slice(0, 80) || 'tutorial'}.${extension}`;
  link.href = URL.createObjectURL(blob);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  return link.download;
}
