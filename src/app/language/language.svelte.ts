// The interface's language. A change redraws the page's words in place, so nothing typed is lost.
import { ownFile } from '../../base/build.ts';
import {
  CATALOGUE_PARTS,
  cataloguePath,
  TEST_LANGUAGE,
  type CataloguePart,
} from '../../messages/catalogue-path.ts';
import { directionOfLanguage, withoutIsolates } from '../../messages/direction.ts';
import { chooseLanguage, LANGUAGES } from '../../messages/languages.ts';
import { setLanguage, watchSaying, type Catalogue } from '../../messages/messages.ts';
import { shortKey } from '../../messages/short-key.ts';
import { settings } from '../settings/settings.svelte.ts';
import { loadScriptData } from '../ui/load-script.ts';

class InterfaceLanguage {
  /** The language of the learner's class, where it names one. An exported site has no class. */
  ofClass = (): string | undefined => undefined;
  #spoken = $state.raw({ tag: 'en', parts: 0 });
  #parts: readonly CataloguePart[] = ['start'];
  #latest: Promise<boolean> = Promise.resolve(true);
  /** By path. A script must not be loaded twice at once. */
  readonly #fetched: Record<string, Promise<Catalogue | undefined> | undefined> = {};

  constructor() {
    watchSaying(() => void this.#spoken);
  }

  get tag(): string {
    return this.#spoken.tag;
  }

  /** The wanted languages, best first. Some may exist only as a course's translation. */
  get wanted(): string[] {
    const inAddress = new URLSearchParams(location.search).get('lang')?.trim();
    return [inAddress, settings.language, this.ofClass(), ...navigator.languages].flatMap(
      (tag) => tag || [],
    );
  }

  /**
   * Switches to the wanted language. Returns false, and changes nothing, if its catalogue cannot be
   * loaded.
   */
  load(): Promise<boolean> {
    const tag = chooseLanguage(this.wanted, [...LANGUAGES, TEST_LANGUAGE]);
    const parts = tag === 'en' ? [] : this.#parts;
    const fetching = Promise.all(parts.map((part) => this.#fetch(cataloguePath(tag, part))));
    const loading: Promise<boolean> = fetching.then((catalogues) => {
      if (this.#latest !== loading) return this.#latest;
      if (catalogues.includes(undefined)) return false;
      this.#speak(tag, catalogues);
      return true;
    });
    this.#latest = loading;
    return loading;
  }

  /**
   * As `load`, with every part of the catalogue. Call it before drawing anything but the start
   * page.
   */
  loadWhole(): Promise<boolean> {
    this.#parts = CATALOGUE_PARTS;
    return this.load();
  }

  async #fetch(path: string): Promise<Catalogue | undefined> {
    this.#fetched[path] ??= loadScriptData<Catalogue>(path, ownFile(path));
    const catalogue = await this.#fetched[path];
    if (!catalogue) this.#fetched[path] = undefined;
    return catalogue;
  }

  #speak(tag: string, parts: (Catalogue | undefined)[]): void {
    if (tag === this.#spoken.tag && parts.length === this.#spoken.parts) return;
    setLanguage(tag, Object.assign({}, ...parts) as Catalogue, shortKey);
    // Set these on <body>, since <html> has the tutorial's language in an exported site.
    document.body.lang = tag;
    document.body.dir = directionOfLanguage(tag);
    if (document.body.dir === 'rtl') addEventListener('copy', copyWithoutIsolates);
    this.#spoken = { tag, parts: parts.length };
  }
}

/** A name or a message that is copied from a verdict must still work when pasted into code. */
function copyWithoutIsolates(event: ClipboardEvent): void {
  const selected = getSelection()?.toString() ?? '';
  const clean = withoutIsolates(selected);
  if (event.defaultPrevented || clean === selected) return;
  event.clipboardData?.setData('text/plain', clean);
  event.preventDefault();
}

export const language = new InterfaceLanguage();
