import type { Phrases, RunRequest } from '../../protocol.ts';
import type { Command, Gesture, Paper } from './commands.ts';
import { boundKey, keyButton } from './keys.ts';
import { Picture } from './picture.ts';
import type { Scene } from './scene.ts';

const STYLE = `
  body { margin: 0; height: 100vh; display: flex; flex-direction: column; overflow: hidden }
  canvas { flex: 1; min-height: 0; width: 100%; outline-offset: -2px }
  div { display: flex; flex-wrap: wrap; justify-content: center; gap: 4px; background: #eee }
  button { min-width: 44px; height: 44px; margin: 4px 0; font: 16px system-ui;
    touch-action: none; user-select: none; -webkit-user-select: none }
`;

/** The turtle's window: it plays commands at their pace, and passes on keys and clicks. */
export class Stage {
  static #current: Stage | undefined;
  readonly #scene: Scene;
  readonly #picture: Picture;
  readonly #act: (gesture: Gesture) => void;
  readonly #phrases?: Phrases;
  readonly #keys = document.createElement('div');
  readonly #listening = new AbortController();
  readonly #resizes = new ResizeObserver(() => this.#wake());
  /** Each with the time by which it is done. */
  #queue: { command: Command; due: number }[] = [];
  #isAwake = false;

  static clearAway(): void {
    if (Stage.#current) Stage.#current.#resizes.disconnect();
    Stage.#current = undefined;
    document.body.replaceChildren();
  }

  constructor(scene: Scene, { files, phrases }: RunRequest, act: (gesture: Gesture) => void) {
    Stage.#current = this;
    this.#scene = scene;
    this.#act = act;
    this.#phrases = phrases;
    this.#picture = new Picture(scene, files, () => this.#wake());
    const { canvas } = this.#picture;
    canvas.tabIndex = 0;
    canvas.setAttribute('role', 'img');
    const style = Object.assign(document.createElement('style'), { textContent: STYLE });
    document.body.replaceChildren(style, canvas, this.#keys);
    this.#label(scene.paper);
    this.#resizes.observe(canvas);
    this.#listen();
  }

  play(commands: Command[]): void {
    let due = Math.max(performance.now(), this.#queue.at(-1)?.due ?? 0);
    for (const command of commands) {
      if (command.op === 'glide') due += command.ms;
      this.#queue.push({ command, due });
    }
    // A frame that is out of sight is not animated, and its queue must not pile up.
    this.#advance(performance.now());
    this.#wake();
  }

  /** The drawing stays, with all that the program had done. */
  freeze(): void {
    this.#advance(Infinity);
    this.#listening.abort();
    this.#keys.replaceChildren();
    this.#wake();
  }

  #advance(now: number): void {
    const waiting = this.#queue.findIndex(({ due }) => due > now);
    for (const { command } of this.#queue.splice(0, waiting < 0 ? Infinity : waiting)) {
      const { keys } = this.#scene.paper;
      this.#picture.apply(command);
      if (command.op !== 'paper') continue;
      this.#label(command.paper);
      if (command.paper.keys.join() !== keys.join()) this.#offerKeys(command.paper);
    }
  }

  #wake(): void {
    if (this.#isAwake) return;
    this.#isAwake = true;
    requestAnimationFrame(() => {
      this.#isAwake = false;
      const now = performance.now();
      this.#advance(now);
      const [next] = this.#queue;
      if (next?.command.op === 'glide')
        this.#picture.paint(next.command, Math.max(0, 1 - (next.due - now) / next.command.ms));
      else this.#picture.paint();
      if (next) this.#wake();
    });
  }

  #label({ title }: Paper): void {
    this.#picture.canvas.setAttribute('aria-label', title || (this.#phrases?.drawing ?? ''));
  }

  #offerKeys({ keys }: Paper): void {
    const buttons = keys.map((name) =>
      keyButton(name, this.#phrases?.anyKey ?? '', (type, key) => this.#act({ type, key })),
    );
    this.#keys.replaceChildren(...buttons);
  }

  #listen(): void {
    const options = { signal: this.#listening.signal };
    const onKey = (type: 'press' | 'release') => (event: KeyboardEvent) => {
      const key = boundKey(event.key, this.#scene.paper.keys);
      if (key === undefined) return;
      // Tab has to lead out again, and the browser keeps its shortcuts.
      if (event.key !== 'Tab' && !event.ctrlKey && !event.metaKey) event.preventDefault();
      this.#act({ type, key });
    };
    addEventListener('keydown', onKey('press'), options);
    addEventListener('keyup', onKey('release'), options);

    const { canvas } = this.#picture;
    let button = 0;
    const onPointer = (type: 'down' | 'drag' | 'up') => (event: PointerEvent) => {
      if (type === 'down') button = event.button + 1;
      if (type !== 'drag' || event.buttons)
        this.#act({ type, button, ...this.#picture.placeOf(event) });
    };
    canvas.style.touchAction = 'pinch-zoom';
    canvas.addEventListener('pointerdown', onPointer('down'), options);
    canvas.addEventListener('pointermove', onPointer('drag'), options);
    canvas.addEventListener('pointerup', onPointer('up'), options);
    canvas.addEventListener('contextmenu', (event) => event.preventDefault(), options);
    this.#listening.signal.addEventListener('abort', () => (canvas.style.touchAction = ''));
  }
}
