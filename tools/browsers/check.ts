import { newerInScript } from './newer-in-script.ts';
import { newerInStyles } from './newer-in-styles.ts';

const ANYWHERE = /./;
const WITH_OLDER_BROWSERS = /^assets\/|^site\/reader\.js/;
const RUNTIMES = /^site\/run\//;

/** What may be in the build though an old browser lacks it, and in which files. */
const EXCUSED: [names: string[], files: RegExp][] = [
  // src/base/older-browsers.ts supplies these.
  [['URL.canParse', 'AbortSignal.any'], WITH_OLDER_BROWSERS],
  // Libraries look for these before they use them, or only read them.
  [['Error.captureStackTrace', 'Error.stackTraceLimit', 'Navigator.scheduling'], ANYWHERE],
  [['.getComposedRanges()', 'cancelIdleCallback'], /code-editor|^site\/editor\.js/],
  [['Symbol.dispose', 'Symbol.asyncDispose', 'Math.f16round', '.moveBefore()'], RUNTIMES],
  [['Symbol.asyncDispose'], /zip-reader/],
  [['Navigator.connection', '.startViewTransition()'], /react-19/],
  // smol-toml, behind an option that we do not set. Its chunk is named after its folder.
  [['Temporal'], /^assets\/dist-/],
  // Libraries have methods of their own by these names. `tsc` keeps us from the built-in ones.
  [['.union()', '.toHex()', '.toBase64()'], ANYWHERE],
  [['.capture()', '.watch()', '.isValid()', '.pseudo()'], ANYWHERE],
  [['.bytes()'], RUNTIMES],
  [['.difference()', 'RegExp.escape'], /python-worker/],
  [['Iterator.filter'], /svelte-compiler/],
  [['Iterator.filter', 'Iterator.map', 'Iterator.find'], /javascript-testing-library/],
  [['restore'], /javascript-(jest|testing-library)/],
  // jsdom defines these itself, and the worker has `setImmediate`.
  [['TouchEvent', 'External', '.config()', '.removeRange()', '.getSetCookie()'], /javascript-dom/],
  [['setImmediate'], /javascript-(dom|jasmine)/],
  // The build adds Safari's prefix; `math` is the last of several fonts; the tables date `@page`
  // by its margin boxes; and the rest only save time.
  [['user-select', 'font-family: math', '@page'], ANYWHERE],
  [['content-visibility', 'contain-intrinsic-block-size'], ANYWHERE],
];

function newerIn(path: string, text: string): Map<string, string> {
  if (path.endsWith('.css')) return newerInStyles(text);
  return path.endsWith('.js') ? newerInScript(text) : new Map();
}

/** Stops the build if a file, with the libraries in it, needs a newer browser than we ask for. */
export function checkForOldBrowsers(path: string, text: string): void {
  const faults = [...newerIn(path, text)]
    .filter(([name]) => !EXCUSED.some(([names, files]) => names.includes(name) && files.test(path)))
    .map(([name, place]) => `  ${name}, in: ${place}`);
  if (faults.length === 0) return;
  throw new Error(
    `${path} uses what a supported browser lacks (see CONTRIBUTING.md):\n${faults.join('\n')}`,
  );
}
