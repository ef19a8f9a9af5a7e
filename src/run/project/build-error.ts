import { message, say, type Message, type Words } from '../../messages/messages.ts';
import type { Place } from '../protocol.ts';

/** A mistake in one of the project's files. */
export class BuildError extends Error {
  readonly words: Words;
  readonly place: Place;

  constructor(words: Words, place: Place = {}) {
    super(say(words));
    this.words = words;
    this.place = place;
  }
}

/** The project is sound, but needs a tool that Treering does not have. */
export class CannotBuild extends Error {
  readonly words: Message;

  constructor(words: Message) {
    super(say(words));
    this.words = words;
  }
}

const LANGUAGES: Record<string, string> = {
  scss: 'Sass',
  sass: 'Sass',
  less: 'Less',
  styl: 'Stylus',
  stylus: 'Stylus',
  pug: 'Pug',
  coffee: 'CoffeeScript',
  mdx: 'MDX',
  elm: 'Elm',
  wasm: 'WebAssembly',
};

/** `language` is a file's extension, or the `lang` of a block in it. */
export function refuseForeign(language: string | undefined, path: string): void {
  if (!language || !Object.hasOwn(LANGUAGES, language)) return;
  throw new CannotBuild(
    message('{path} is written in {language}, which Treering cannot compile.', {
      path,
      language: LANGUAGES[language] ?? language,
    }),
  );
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}
