import { TreeringError } from './errors.ts';

/** Runs work on the browser's storage, and names its failures. */
export async function withStorage<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof TreeringError) throw error;
    if (error instanceof Error && error.name === 'QuotaExceededError') {
      throw new TreeringError(
        'storage',
        'There is no room left in this browser to store that.',
        'Free some space on this device, then try again. What was stored before is unchanged.',
      );
    }
    throw new TreeringError(
      'storage-blocked',
      'This browser does not let Treering store anything.',
      'Allow cookies and site data for this page, or leave the private window, then try again.',
    );
  }
}

export function storedByNewerVersion(): TreeringError {
  return new TreeringError(
    'storage',
    'This was stored by a newer version of Treering.',
    'Reload the page to get that version. Nothing was changed.',
  );
}

export function isBlockedStorage(error: unknown): boolean {
  return error instanceof TreeringError && error.code === 'storage-blocked';
}
