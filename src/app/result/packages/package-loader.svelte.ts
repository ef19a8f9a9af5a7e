import { toProblem, type Problem } from '../../../base/errors.ts';
import { SITE_FILES } from '../../../publish/site/format.ts';
import type { LoadedPackages, WantedPackage } from '../../../run/packages/wanted.ts';
import { changeSettings, packageHost, settings } from '../../settings/settings.svelte.ts';
import type { OwnFiles } from '../sandbox.ts';
import { connectToHost } from './host-connection.ts';
import { packageStore } from './package-store.ts';

/** A package may name further ones, but a page has no need to go on asking. */
const MOST_REQUESTS = 5;

/** Gets the packages that a run asks for: from the device, or with consent from the host. */
export class PackageLoader {
  state = $state<'idle' | 'asking' | 'loading' | 'failed'>('idle');
  /** Those that are not on the device. */
  absent = $state.raw<WantedPackage[]>([]);
  problem = $state.raw<Problem | null>(null);
  isUnkept = $state(false);
  readonly #own: OwnFiles;
  #request: { wanted: WantedPackage[]; supply(loaded: LoadedPackages): void } | null = null;
  #requests = 0;
  #attempt = new AbortController();

  constructor(own: OwnFiles) {
    this.#own = own;
  }

  request(wanted: WantedPackage[], supply: (loaded: LoadedPackages) => void): void {
    // What the user is being asked must not change under their finger.
    if (this.#request || this.#requests >= MOST_REQUESTS) return;
    this.#requests++;
    this.#request = { wanted, supply };
    void this.load();
  }

  agree(): void {
    const hosts = settings.agreedPackageHosts.filter((host) => host !== packageHost());
    changeSettings({ agreedPackageHosts: [...hosts, packageHost()] });
    void this.load();
  }

  async load(): Promise<void> {
    this.#attempt.abort();
    const attempt = new AbortController();
    this.#attempt = attempt;
    try {
      await this.#load(attempt.signal);
    } catch (error) {
      if (attempt.signal.aborted) return;
      this.problem = toProblem(error);
      this.state = 'failed';
    } finally {
      attempt.abort();
    }
  }

  reset(): void {
    this.#attempt.abort();
    this.#request = null;
    this.#requests = 0;
    this.state = 'idle';
    this.isUnkept = false;
  }

  async #load(signal: AbortSignal): Promise<void> {
    const request = this.#request;
    if (!request) return;
    const { loadPackages } = await import('../../../run/packages/load-packages.ts');
    const source = { host: packageHost(), store: packageStore(() => (this.isUnkept = true)) };
    let result = await loadPackages(request.wanted, source);
    signal.throwIfAborted();
    if ('absent' in result) {
      this.absent = result.absent;
      this.state = settings.agreedPackageHosts.includes(source.host) ? 'loading' : 'asking';
      if (this.state === 'asking') return;
      const fetch = connectToHost(this.#own.ownFile(SITE_FILES.result), signal);
      result = await loadPackages(request.wanted, { ...source, fetch });
      signal.throwIfAborted();
    }
    this.state = 'idle';
    this.#request = null;
    if ('entries' in result) request.supply(result);
  }
}
