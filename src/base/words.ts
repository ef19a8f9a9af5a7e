/** "1 step", "1,200 steps". */
export function count(amount: number, one: string, many = `${one}s`): string {
  return `${amount.toLocaleString('en')} ${amount === 1 ? one : many}`;
}

export function formatSize(bytes: number): string {
  if (bytes < 1024) return count(bytes, 'byte');
  const power = Math.min(Math.floor(Math.log2(bytes) / 10), 4);
  const amount = bytes / 1024 ** power;
  return `${amount.toFixed(amount < 10 ? 1 : 0)} ${['KB', 'MB', 'GB', 'TB'][power - 1]}`;
}

export function shortId(id: string): string {
  return id.slice(0, 7);
}

let collator: Intl.Collator | undefined;

/** Puts `step-2` before `step-10`. */
export function naturalOrder(a: string, b: string): number {
  collator ??= new Intl.Collator('en', { numeric: true });
  return collator.compare(a, b);
}
