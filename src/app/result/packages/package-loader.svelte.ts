import { toProblem, type Problem } from '../../../base/errors.ts';
import { SITE_FILES } from '../../../publish/site/format.ts';
import {
  specifierOf,
  type LoadedPackages,
  type WantedPackage,
} from '../../../run/packages/wanted.ts';
import { changeSettings, packageHost, settings } from '../../settings/settings.svelte.ts';
import type { OwnFiles } from '../sandbox.ts';
import { connectToHost } from './host-connection.ts';
import { packageStore } from './package-store.ts';

/** A package may name further ones, but a page has no need to go on asking. */
const MOST_REQUESTS = 5;

interface Request {
  wanted: WantedPackage[];
  /** Supplied only if they are on the device. */
  later: WantedPackage[];
  supply(loaded: LoadedPackages): void;
  /** A page that has begun cannot be supplied. */
  restart(): void;
}

/** Gets the packages that a run asks for: from the device, or with consent from the host. */
export class PackageLoader {
  state = $state<'idle' | 'asking' | 'loading' | 'failed'>('idle');
  /** Those that are not on the device. */
  absent = $state.raw<WantedPackage[]>([]);
  problem = $state.raw<Problem | null>(null);
  isUnkept = $state(false);
  readonly #own: OwnFiles;
  #request: Request | null = null;
  /** The specifiers of those that the page began without. */
  #passedOver: string[] = [];
  #requests = 0;
  #attempt = new AbortController();

  constructor(own: OwnFiles) {
    this.#own = own;
  }

  request(request: Request): void {
    // What the user is being asked must not change under their finger.
    if (this.#request || this.#requests >= MOST_REQUESTS) return;
    this.#requests++;
    this.#request = request;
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
    this.#passedOver = [];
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
    if ('absent' in result) return;
    const isLate = request.wanted.some((each) => this.#passedOver.includes(specifierOf(each)));
    for (const each of request.later) {
      const kept = await loadPackages([each], source);
      signal.throwIfAborted();
      if ('absent' in kept) {
        this.#passedOver.push(specifierOf(each));
        continue;
      }
      result.entries.push(...kept.entries);
      result.modules.push(...kept.modules);
    }
    this.state = 'idle';
    this.#request = null;
    if (isLate) request.restart();
    else request.supply(result);
  }
}
