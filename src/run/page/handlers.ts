// Code in attributes, such as `onclick`. Most is left as it is, since selectors may look for it.
import type { Place } from '../protocol.ts';
import { HOOKS } from './hooks.ts';
import type { Links } from './links.ts';
import type { PageSource } from './page-source.ts';
import type { Scripts } from './scripts.ts';

const HANDLER = /^on[a-z]+$/;
const MAY_NEED_REWRITING = /\b(for|while|location|import)\b/;
const SCRIPT_LINK = 'javascript:';

export class Handlers {
  readonly #source: PageSource;
  readonly #scripts: Scripts;
  readonly #links: Links;
  readonly #types = new Set<string>();
  #underWay: Event[] = [];

  constructor(source: PageSource, scripts: Scripts, links: Links) {
    this.#source = source;
    this.#scripts = scripts;
    this.#links = links;
  }

  rewrite(element: Element): void {
    for (const name of element.getAttributeNames()) {
      const isHandler = HANDLER.test(name);
      const attribute = isHandler || name === 'href' ? element.getAttributeNode(name) : null;
      if (!attribute) continue;
      const { value } = attribute;
      if (isHandler) this.#listenFor(name.slice(2));
      else if (!value.startsWith(SCRIPT_LINK)) continue;
      if (!MAY_NEED_REWRITING.test(value) || value.includes(HOOKS)) continue;
      const line = this.#source.lineOfHandler(name, value) ?? 1;
      // To a parser, `javascript:` is a label.
      const code = this.#scripts.inPlace(value, this.#source.path, line);
      if (code !== value) attribute.value = this.#links.remember(code, value);
    }
  }

  /** Where the handler is that is running, if any. An error in one has no address of its own. */
  place(): Place | undefined {
    const event = this.#underWay.findLast(({ eventPhase }) => eventPhase !== Event.NONE);
    if (!event) return undefined;
    const name = `on${event.type}`;
    const element = event.currentTarget instanceof Element ? event.currentTarget : document.body;
    const code = element?.getAttribute(name);
    if (!code) return undefined;
    const alike = [...document.querySelectorAll(`[${name}]`)].filter(
      (other) => other.getAttribute(name) === code,
    );
    const line = this.#source.lineOfHandler(name, code, alike.indexOf(element));
    return line ? { path: this.#source.path, line } : undefined;
  }

  #listenFor(type: string): void {
    if (this.#types.has(type)) return;
    this.#types.add(type);
    const note = (event: Event): void => {
      if (event instanceof ErrorEvent) return;
      this.#underWay = this.#underWay.filter(({ eventPhase }) => eventPhase !== Event.NONE);
      this.#underWay.push(event);
    };
    // An element's `load` does not pass the window.
    for (const target of [window, document])
      target.addEventListener(type, note, { capture: true, passive: true });
  }
}
