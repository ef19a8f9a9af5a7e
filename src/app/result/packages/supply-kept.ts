import { message } from '../../../messages/messages.ts';
import type { RunEvent } from '../../../run/protocol.ts';
import { packageHost } from '../../settings/settings.svelte.ts';
import type { Sandbox } from '../sandbox.ts';
import { packageStore } from './package-store.ts';

/** For a run that nobody watches. Fetching a package takes consent, which Result asks for. */
export async function supplyKept(
  { wanted }: RunEvent & { kind: 'packages' },
  sandbox: Sandbox,
  hear: (event: RunEvent) => void,
): Promise<void> {
  const source = { host: packageHost(), store: packageStore(() => {}) };
  const kept = await import('../../../run/packages/load-packages.ts')
    .then(({ loadPackages }) => loadPackages(wanted, source))
    .catch(() => null);
  if (kept && !('absent' in kept)) return sandbox.supply(kept);
  hear({
    kind: 'cannot-run',
    message: message(
      'It needs packages that are not on this device. Open its Result once to get them.',
    ),
  });
}
