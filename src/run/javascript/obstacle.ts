// What a program may need that a browser's worker cannot give.
import { message, say, type Message } from '../../messages/messages.ts';

const OF_A_PAGE =
  /^(window|document|localStorage|sessionStorage|location|navigator|history|screen|self|XMLHttpRequest|Image|Audio|DOMParser|HTML\w*Element|customElements|requestAnimationFrame|jQuery|\$)$/;
const UNDEFINED_NAME = /^(?:Can't find variable: (\S+)|(\S+) is not defined)$/;
/** The words that chai-dom, sinon-chai and chai-as-promised add. */
const OF_A_CHAI_PLUG_IN =
  /^Invalid Chai property: (attr(ibute)?|checked|class|descendants?|displayed|focus|html|id|style|tagName|text|trimmed|value|visible|called\w*|become|eventually|fulfilled|rejected\w*)\b/;

/** Thrown like any error, since a program may do without what it asked for. */
export class Unavailable extends Error {
  readonly code = 'MODULE_NOT_FOUND';
  readonly words: Message;
  readonly packageName: string | undefined;

  constructor(words: Message, packageName?: string) {
    super(say(words));
    this.words = words;
    this.packageName = packageName;
  }
}

/** Plain Node has no page either. */
export class NeedsPage extends Unavailable {}

/** A part of a test framework. The test that asks for it is skipped, and the others go on. */
export class Unsupported extends Unavailable {
  readonly need: string;

  constructor(name: string) {
    super(message('This test needs “{name}”, which Treering does not have.', { name }));
    this.need = name;
  }
}

/** Functions of Node's that say that they are missing, so that a call does not look misspelt. */
export function lacking(owner: string, names: string): Record<string, () => never> {
  const refuse = (name: string) => (): never => {
    throw new Unavailable(
      message('This needs {owner}.{name}, which Treering does not have.', { owner, name }),
    );
  };
  return Object.fromEntries(names.split(' ').map((name) => [name, refuse(name)]));
}

/** Whether `error` is no fault of the program's. */
export function obstacleIn(error: unknown): Unavailable | undefined {
  if (error instanceof Unavailable) return error;
  const [, word] = OF_A_CHAI_PLUG_IN.exec(error instanceof Error ? error.message : '') ?? [];
  if (word) return new Unsupported(`to.${word}`);
  if (!(error instanceof ReferenceError)) return undefined;
  const [, inSafari, inOthers] = UNDEFINED_NAME.exec(error.message) ?? [];
  const name = inSafari ?? inOthers ?? '';
  if (!OF_A_PAGE.test(name)) return undefined;
  return new NeedsPage(
    message('This needs “{name}”, which only a script in a web page has.', { name }),
  );
}
