import { message } from '../messages/messages.ts';
import { TreeringError } from './errors.ts';

/** Runs work on the browser's storage, and names its failures. */
export async function withStorage<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw named(error);
  }
}

function named(error: unknown): unknown {
  if (error instanceof TreeringError) return error;
  // Firefox fails a write that does not fit before its transaction has an error to pass on.
  if (!error || (error instanceof Error && error.name === 'QuotaExceededError')) {
    return new TreeringError(
      'storage',
      message('There is no room left in this browser to store that.'),
      message(
        'Free some space on this device, then try again. What was stored before is unchanged.',
      ),
    );
  }
  if (isRefusal(error)) {
    return new TreeringError(
      'storage-blocked',
      message('This browser does not let Treering store anything.'),
      message(
        'Allow cookies and site data for this page, or leave the private window, then try again.',
      ),
    );
  }
  if (!(error instanceof DOMException)) return error;
  if (error.name === 'VersionError') return storedByNewerVersion();
  return new TreeringError(
    'storage',
    message('This browser’s storage failed: {reason}', { reason: error.message || error.name }),
    message(
      'Reload the page. If it happens again, check that the device has free space, and restart the browser.',
    ),
  );
}

/** Chromium gives a refusal the same name as other failures. */
function isRefusal(error: unknown): boolean {
  if (!(error instanceof DOMException)) return !globalThis.indexedDB;
  return error.name === 'SecurityError' || /denied permission/.test(error.message);
}

export function storedByNewerVersion(): TreeringError {
  return new TreeringError(
    'storage',
    message('This was stored by a newer version of Treering.'),
    message('Reload the page to get that version. Nothing was changed.'),
  );
}

export function isBlockedStorage(error: unknown): boolean {
  return error instanceof TreeringError && error.code === 'storage-blocked';
}
