import { lineFinder } from './script.ts';

/** Finds the lines that a page's scripts are on. The browser's parser does not keep them. */
export class PageSource {
  readonly path: string;
  readonly html: string;
  readonly #lineAt: (offset: number) => number;
  /** The text with its comments blanked, so that a copy in one is not found. */
  readonly #uncommented: string;
  #afterLastScript = 0;

  constructor(path: string, html: string) {
    this.path = path;
    this.html = html.replace(/\r\n?/g, '\n');
    this.#lineAt = lineFinder(this.html);
    this.#uncommented = this.html.replace(
      /<script\b[^]*?(?:<\/script|$)|<!--[^]*?(?:-->|$)/gi,
      (part) => (part.startsWith('<!') ? ' '.repeat(part.length) : part),
    );
  }

  /** Scripts have to be asked for in their order. */
  lineOfScript(code: string): number {
    const at = this.#uncommented.indexOf(`>${code}</`, this.#afterLastScript);
    if (at < 0) return 1;
    this.#afterLastScript = at + code.length + 1;
    return this.#lineAt(at);
  }

  /** Undefined for a handler that a script has added. `earlier` others have the same code. */
  lineOfHandler(name: string, code: string, earlier = 0): number | undefined {
    const attributes = new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|([^\\s>]*))`, 'gi');
    const decoder = document.createElement('textarea');
    const matching = [...this.#uncommented.matchAll(attributes)].filter(([, ...values]) => {
      const written = values.join('');
      if (!written.includes('&')) return written === code;
      decoder.innerHTML = written;
      return decoder.value === code;
    });
    const match = matching[earlier] ?? matching[0];
    return match && this.#lineAt(match.index + 1);
  }
}
