import { TreeringError } from '../../base/errors.ts';
import { SITE_FILES } from '../../publish/site/format.ts';
import type { Snapshots } from '../../render/tutorial.ts';
import { checkedEvent } from '../../run/checked-event.ts';
import { buffersOf, withCopiedFiles } from '../../run/hand-over.ts';
import { limitOutput } from '../../run/limit-output.ts';
import type { LoadedPackages } from '../../run/packages/wanted.ts';
import type { InputLine, Order, Report, RunEvent, RunRequest } from '../../run/protocol.ts';
import { runtimePath } from '../../run/target.ts';
import { loadScriptData } from '../ui/load-script.ts';

export type OwnFiles = Pick<Snapshots, 'ownFile'>;

const runtimes = new Map<string, Promise<string | undefined>>();

async function loadRuntime(name: string, { ownFile }: OwnFiles): Promise<string> {
  const path = runtimePath(name);
  const loading = runtimes.get(name) ?? loadScriptData<string>(path, ownFile(path));
  runtimes.set(name, loading);
  const source = await loading;
  if (source !== undefined) return source;
  runtimes.delete(name);
  throw new TreeringError(
    'unreachable',
    `The part of Treering that runs this (${path}) could not be loaded.`,
    'Check your network. A site or a classroom pack has only the parts that its own lessons need.',
  );
}

interface Frame {
  element: HTMLIFrameElement;
  ready: Promise<void>;
  /** The runner that can use it again; null once a page has taken it over. */
  runner: string | null;
  sent: Set<string>;
  closed: AbortController;
}

/** The reader's end of Result's frames. It runs one thing at a time, in the element `holder`. */
export class Sandbox {
  readonly #holder: HTMLElement;
  readonly #own: OwnFiles;
  readonly #title: string;
  #frame: Frame | null = null;
  #run = 0;
  #listen: (event: RunEvent) => void = () => {};

  constructor(holder: HTMLElement, own: OwnFiles, title = 'Result') {
    this.#title = title;
    this.#holder = holder;
    this.#own = own;
  }

  /** Stops whatever ran before. It resolves once the run has been handed over. */
  async run(request: RunRequest, listen: (event: RunEvent) => void): Promise<void> {
    const { target } = request;
    this.stop();
    const run = this.#run;
    if (this.#frame?.runner !== target.runner || target.kind === 'page') this.close();
    const frame = this.#frame ?? this.#open(target.kind === 'page' ? null : target.runner);
    const unsent = target.runtimes.filter((name) => !frame.sent.has(name));
    const sources = await Promise.all(
      unsent.map(async (name) => [name, await loadRuntime(name, this.#own)]),
    );
    await frame.ready;
    if (run !== this.#run || frame !== this.#frame) return;
    for (const name of unsent) frame.sent.add(name);
    this.#listen = limitOutput(listen);
    this.#order({
      kind: 'run',
      run,
      request: withCopiedFiles(request),
      runtimes: Object.fromEntries(sources),
    });
  }

  answer(line: InputLine): void {
    this.#order({ kind: 'answer', line });
  }

  supply(packages: LoadedPackages): void {
    this.#order({ kind: 'packages', packages });
  }

  focus(): void {
    this.#frame?.element.focus({ preventScroll: true });
    this.#order({ kind: 'focus' });
  }

  stop(): void {
    this.#run++;
    if (this.#frame?.runner) this.#order({ kind: 'stop' });
    else this.close();
  }

  close(): void {
    this.#frame?.closed.abort();
    this.#frame?.element.remove();
    this.#frame = null;
  }

  #order(order: Order): void {
    const moved = order.kind === 'run' ? buffersOf(order.request) : [];
    this.#frame?.element.contentWindow?.postMessage(order, '*', moved);
  }

  #open(runner: string | null): Frame {
    const element = Object.assign(document.createElement('iframe'), {
      title: this.#title,
      src: this.#own.ownFile(SITE_FILES.result),
    });
    const closed = new AbortController();
    const ready = new Promise<void>((resolve) => {
      const hear = ({ source, data }: MessageEvent<Report | null>): void => {
        if (source !== element.contentWindow) return;
        if (data?.kind === 'ready') resolve();
        const event =
          data?.kind === 'event' && data.run === this.#run ? checkedEvent(data.event) : null;
        if (event) this.#listen(event);
      };
      addEventListener('message', hear, { signal: closed.signal });
      closed.signal.addEventListener('abort', () => resolve());
    });
    this.#holder.append(element);
    this.#frame = { element, ready, runner, sent: new Set(), closed };
    return this.#frame;
  }
}
