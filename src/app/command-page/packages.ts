import { ownFile } from '../../base/build.ts';
import { toProblem } from '../../base/errors.ts';
import { SITE_FILES } from '../../publish/site/format.ts';
import { loadPackages } from '../../run/packages/load-packages.ts';
import { connectToHost } from '../result/packages/host-connection.ts';
import { packageStore } from '../result/packages/package-store.ts';
import type { supplyKept } from '../result/packages/supply-kept.ts';

/** Naming it to the command is the consent that Result would ask for. */
const host = new URLSearchParams(location.search).get('packages');
const fetch = connectToHost(ownFile(SITE_FILES.result), new AbortController().signal);
const store = packageStore(() => {});

export const supplyFetched: typeof supplyKept = async ({ wanted }, sandbox, hear) => {
  try {
    const loaded = host ? await loadPackages(wanted, { host, store, fetch }) : null;
    if (loaded && !('absent' in loaded)) return sandbox.supply(loaded);
    hear({
      kind: 'cannot-run',
      message: 'It needs npm packages. Name their host with --packages.',
    });
  } catch (error) {
    hear({ kind: 'cannot-run', message: toProblem(error).message });
  }
};
