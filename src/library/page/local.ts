const FORMAT = 1;

/** A small record in localStorage. Where storage is blocked, it lasts as long as the page. */
export function readStored<T extends object>(key: string, defaults: T): T {
  try {
    const { value } = JSON.parse(localStorage.getItem(`treering.${key}`) ?? '{}') as { value?: T };
    return { ...defaults, ...value };
  } catch {
    return defaults;
  }
}

/** False when the browser refused. */
export function writeStored(key: string, value: object): boolean {
  try {
    localStorage.setItem(`treering.${key}`, JSON.stringify({ format: FORMAT, value }));
    return true;
  } catch {
    return false;
  }
}

export function removeStored(key: string): void {
  try {
    localStorage.removeItem(`treering.${key}`);
  } catch {
    // Where storage is blocked, there is nothing to remove.
  }
}

/** The keys of all our records, as `readStored` takes them. */
export function storedNames(): string[] {
  try {
    const ours = Object.keys(localStorage).filter((key) => key.startsWith('treering.'));
    return ours.map((key) => key.slice('treering.'.length));
  } catch {
    return [];
  }
}
