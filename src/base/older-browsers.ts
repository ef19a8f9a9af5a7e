// What we and our libraries call, and the oldest browsers that we support lack.
// Each page and worker imports this first.

function canParse(address: string | URL, base?: string | URL): boolean {
  try {
    new URL(address, base);
    return true;
  } catch {
    return false;
  }
}

function anySignal(signals: AbortSignal[]): AbortSignal {
  const aborted = signals.find((signal) => signal.aborted);
  if (aborted) return AbortSignal.abort(aborted.reason);
  const joined = new AbortController();
  for (const signal of signals) {
    signal.addEventListener('abort', () => joined.abort(signal.reason), { signal: joined.signal });
  }
  return joined.signal;
}

URL.canParse ??= canParse;
AbortSignal.any ??= anySignal;
