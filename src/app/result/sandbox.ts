import { utf8 } from '../../base/bytes.ts';
import { TreeringError } from '../../base/errors.ts';
import { message, t } from '../../messages/messages.ts';
import { SITE_FILES } from '../../publish/site/format.ts';
import type { Snapshots } from '../../render/tutorial.ts';
import { checkedEvent } from '../../run/checked-event.ts';
import { buffersOf, withCopiedFiles } from '../../run/hand-over.ts';
import { limitOutput } from '../../run/limit-output.ts';
import type { LoadedPackages } from '../../run/packages/wanted.ts';
import type {
  InputLine,
  Order,
  Phrases,
  Report,
  RunEvent,
  RunRequest,
  RuntimeTexts,
} from '../../run/protocol.ts';
import { runtimePath, type Target } from '../../run/target.ts';
import { loadScriptData } from '../ui/load-script.ts';
import { mayTakeFocus } from '../ui/may-take-focus.ts';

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
    message('The part of Treering that runs this ({path}) could not be loaded.', { path }),
    message(
      'Check your network. A site or a classroom pack has only the parts that its own lessons need.',
    ),
  );
}

interface Frame {
  element: HTMLIFrameElement;
  ready: Promise<void>;
  /** Called each time that it reports `ready`. */
  onReady?: () => void;
  /** The runner that can use it again; null once a page has taken it over. */
  runner: string | null;
  sent: Set<string>;
  closed: AbortController;
}

/** A hidden frame that has a project's compilers ready, and in which nothing has run. */
interface Spare {
  frame: Frame;
  /** The result of the latest `#checkSpare`. */
  isAlive: Promise<boolean>;
}

/** The spare frame waits this long, so that the visible page gets the processor first. */
const SPARE_AFTER_MS = 150;
const SPARE_PATIENCE_MS = 1500;

function remove(frame: Frame | null | undefined): void {
  frame?.closed.abort();
  frame?.element.remove();
}

function phrases(): Phrases {
  return {
    page: t('The running page'),
    drawing: t('The turtle’s drawing'),
    anyKey: t('Any key'),
    goOn: t('The page has shown many messages in a row. Let it go on?'),
  };
}

function send(frame: Frame | null, order: Order): void {
  frame?.element.contentWindow?.postMessage(order, '*', buffersOf(order));
}

/**
 * Controls the sandboxed frames that run code. It runs one thing at a time, in the element
 * `holder`.
 */
export class Sandbox {
  readonly #holder: HTMLElement;
  readonly #own: OwnFiles;
  readonly #title: string;
  #frame: Frame | null = null;
  #spare: Spare | null = null;
  #run = 0;
  #heardFrom: Target['runner'] | null = null;
  #listen: (event: RunEvent) => void = () => {};

  constructor(holder: HTMLElement, own: OwnFiles, title = t('Result')) {
    this.#title = title;
    this.#holder = holder;
    this.#own = own;
  }

  /** Stops whatever ran before. It resolves once the run has been handed over. */
  async run(request: RunRequest, listen: (event: RunEvent) => void): Promise<void> {
    const { target } = request;
    this.stop();
    const run = this.#run;
    if (this.#frame?.runner !== target.runner || target.kind === 'page') this.#closeFrame();
    if (target.runner !== 'project') this.#closeSpare();
    if (this.#spare) await this.#takeSpare(this.#spare, run);
    if (run !== this.#run) return;
    const frame = this.#frame ?? this.#open(target.kind === 'page' ? null : target.runner);
    this.#frame = frame;
    const unsent = target.runtimes.filter((name) => !frame.sent.has(name));
    const runtimes = await this.#sources(unsent);
    await frame.ready;
    if (run !== this.#run || frame !== this.#frame) return;
    for (const name of unsent) frame.sent.add(name);
    this.#listen = limitOutput((event) => {
      this.#heardFrom = target.runner;
      listen(event);
    });
    const sent = { ...withCopiedFiles(request), phrases: phrases() };
    this.#order({ kind: 'run', run, request: sent, runtimes });
    if (target.runner === 'project')
      setTimeout(() => void this.#prepareSpare(frame), SPARE_AFTER_MS);
  }

  /** Whether the latest event came from this runner, which means that its slow start is over. */
  hasStarted(runner: Target['runner']): boolean {
    return this.#heardFrom === runner;
  }

  answer(line: InputLine): void {
    this.#order({ kind: 'answer', line });
  }

  supply(packages: LoadedPackages): void {
    this.#order({ kind: 'packages', packages });
  }

  focus(): void {
    if (!mayTakeFocus()) return;
    this.#frame?.element.focus({ preventScroll: true });
    this.#order({ kind: 'focus' });
  }

  stop(): void {
    this.#run++;
    if (this.#frame?.runner) this.#order({ kind: 'stop' });
    else this.#closeFrame();
  }

  close(): void {
    this.#run++;
    this.#closeSpare();
    this.#closeFrame();
  }

  #closeFrame(): void {
    if (this.#frame && this.#spare) this.#checkSpare(this.#spare);
    remove(this.#frame);
    this.#frame = null;
  }

  #closeSpare(): void {
    remove(this.#spare?.frame);
    this.#spare = null;
  }

  /**
   * Closes the spare frame if it does not answer. A page that hangs blocks every sandbox until all
   * are removed.
   */
  #checkSpare(spare: Spare): void {
    spare.isAlive = new Promise((resolve) => {
      const timer = setTimeout(() => {
        if (this.#spare === spare) this.#closeSpare();
        resolve(false);
      }, SPARE_PATIENCE_MS);
      void spare.frame.ready.then(() => {
        spare.frame.onReady = () => {
          clearTimeout(timer);
          resolve(true);
        };
        send(spare.frame, { kind: 'prepare', runtimes: {} });
      });
    });
  }

  /**
   * Starts a spare frame for the next run, since starting one takes most of the time from an edit
   * to its result.
   */
  async #prepareSpare(current: Frame): Promise<void> {
    const runtimes = await this.#sources([...current.sent]);
    if (current !== this.#frame || this.#spare) return;
    const frame = this.#open(null);
    const { offsetWidth, offsetHeight } = current.element;
    frame.element.title = t('The next result');
    frame.element.style.cssText = `position: absolute; visibility: hidden; width: ${offsetWidth}px; height: ${offsetHeight}px; max-width: 100%`;
    frame.sent = new Set(current.sent);
    frame.ready = frame.ready.then(() => send(frame, { kind: 'prepare', runtimes }));
    this.#spare = { frame, isAlive: Promise.resolve(true) };
  }

  async #takeSpare(spare: Spare, run: number): Promise<void> {
    if (!(await spare.isAlive) || spare !== this.#spare || run !== this.#run) return;
    this.#spare = null;
    this.#frame = spare.frame;
    spare.frame.element.title = this.#title;
    spare.frame.element.style.cssText = '';
  }

  async #sources(names: readonly string[]): Promise<RuntimeTexts> {
    const loading = names.map(async (name) => [name, utf8(await loadRuntime(name, this.#own))]);
    return Object.fromEntries(await Promise.all(loading));
  }

  #order(order: Order): void {
    send(this.#frame, order);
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
        if (data?.kind === 'ready') {
          resolve();
          frame.onReady?.();
        }
        const event =
          data?.kind === 'event' && data.run === this.#run ? checkedEvent(data.event) : null;
        if (event) this.#listen(event);
      };
      addEventListener('message', hear, { signal: closed.signal });
      closed.signal.addEventListener('abort', () => resolve());
    });
    this.#holder.append(element);
    const frame: Frame = { element, ready, runner, sent: new Set(), closed };
    return frame;
  }
}
