import { encodePath } from '../../base/paths.ts';
import { ROOT, type Place, type RunEvent, type RunnerHost, type RunRequest } from '../protocol.ts';
import { StepFiles } from './step-files.ts';

const MOST_FAULTS = 50;

/** What the parts of a running page, or of one of its workers, have in common. */
export class Site {
  readonly files: StepFiles;
  readonly request: RunRequest;
  readonly #host: Pick<RunnerHost, 'tell' | 'runtime'>;
  readonly #faults = new Set<string>();
  /** Whether the user has been given any output, or told of anything wrong. */
  hasSpoken = false;
  hasFailed = false;
  /** Whether it has asked to go to another page, or to be loaded again. */
  hasLeft = false;
  stored: [string, string][] = [];

  constructor(request: RunRequest, host: Pick<RunnerHost, 'tell' | 'runtime'>) {
    this.files = new StepFiles(request);
    this.request = request;
    this.#host = host;
  }

  /** The text of this runner, which workers and frames need too. */
  get runtime(): string {
    return this.#host.runtime('page');
  }

  /** Whether another runner has built the files, and will trace their addresses to its sources. */
  get isBuilt(): boolean {
    return this.request.target.runner !== 'page';
  }

  /** A text for the user, in which the files' addresses are paths. */
  shown(text: string): string {
    return this.isBuilt ? text : text.replaceAll(ROOT, '');
  }

  /** A game may meet one fault sixty times a second, so each is told once. */
  tell(event: RunEvent): void {
    if (event.kind === 'error' || event.kind === 'missing') {
      const key = JSON.stringify(event);
      if (this.#faults.has(key) || this.#faults.size >= MOST_FAULTS) return;
      this.#faults.add(key);
    }
    if (event.kind === 'storage') this.stored = event.entries;
    else this.hasSpoken = true;
    this.hasFailed ||= event.kind === 'error';
    this.hasLeft ||= event.kind === 'navigate';
    this.#host.tell(event);
  }

  /** Names a link that could not be loaded, unless it is to a file that is fine. */
  reportMissing(link: string, askedAt: Place = {}): void {
    const place = this.isBuilt ? {} : askedAt;
    if (/^\s*(data:|blob:|about:|#|$)/.test(link)) return;
    const path = this.files.pathOf(link);
    if (path === null) {
      this.tell({ kind: 'missing', address: this.files.resolve(link), ...place });
    } else if (!this.files.isUsable(path)) {
      const reason = this.files.whyUnusable(path);
      this.tell({ kind: 'missing', address: encodePath(path) || '/', reason, ...place });
    }
  }
}
