// Results go to standard output. Warnings go to standard error, and so does progress, on a terminal.

let isQuiet = false;
let showsProgress = false;

export function beQuiet(): void {
  isQuiet = true;
}

/** A repository's text could otherwise move the cursor, or set the window's title. */
function harmless(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '');
}

export function clearProgress(): void {
  if (showsProgress) process.stderr.write('\r\x1b[K');
  showsProgress = false;
}

export function wantsProgress(): boolean {
  return process.stderr.isTTY && !isQuiet && process.env.TERM !== 'dumb';
}

export function showProgress(text: string): void {
  if (!wantsProgress()) return;
  const room = (process.stderr.columns || 80) - 1;
  process.stderr.write(`\r\x1b[K${harmless(text).slice(0, room)}`);
  showsProgress = true;
}

/** Even with --quiet. */
export function print(text: string): void {
  clearProgress();
  process.stdout.write(`${harmless(text)}\n`);
}

export function tell(text: string): void {
  if (!isQuiet) print(text);
}

export function warn(text: string): void {
  clearProgress();
  process.stderr.write(`${harmless(text)}\n`);
}

process.on('exit', clearProgress);
