import type { Place } from '../protocol.ts';
import { formatValue } from './format-value.ts';
import { HOOKS } from './hooks.ts';
import { EndlessLoopError } from './loop-guard.ts';
import { parseScript } from './script.ts';
import type { Scripts } from './scripts.ts';
import type { Site } from './site.ts';
import { addressOf, pathIn } from './step-files.ts';

const FRAME = /((?:step|data|blob):\S+):(\d+):\d+/g;
const STAND_IN = new RegExp(`${HOOKS}\\.at\\(\\.\\.\\.\\)`, 'g');
const SCRIPT_URL = /(?:data|blob):[^\s'"]+/g;
/** In the words of Chrome, Firefox and Safari. */
const FAILED_IMPORT = /dynamically imported module|Importing a module script failed/;

/** Tells of errors that nothing catches. `placeOfHandler` knows where an `onclick` or the like is. */
export function reportErrors(
  site: Site,
  scripts: Scripts,
  placeOfHandler: () => Place | undefined = () => undefined,
): void {
  const placeAt = (url: string, line: number): Place | undefined => {
    const path = pathIn(url) ?? scripts.scriptAt(url)?.path;
    return path && line > 0 ? { path, line } : undefined;
  };
  const report = (thrown: unknown, message: string, given?: Place): void => {
    if (thrown instanceof EndlessLoopError) return;
    const stack = thrown instanceof Error ? String(thrown.stack) : '';
    const frames = [...stack.matchAll(FRAME)]
      .map(([, url = '', line]) => placeAt(url, Number(line)))
      .filter((place) => place !== undefined);
    const libraries = scripts.started().filter(({ isLibrary }) => isLibrary);
    const own = frames.find((frame) => !libraries.some(({ path }) => path === frame.path));
    const isOfLoading =
      thrown instanceof SyntaxError && !message.includes('JSON') && (own || !given);
    const unreadable = isOfLoading ? firstUnreadable(scripts) : undefined;
    const place = unreadable ?? own ?? placeOfHandler() ?? given ?? frames[0];
    const plain = message
      .replace(/^Uncaught /, '')
      .replace(/Failed to execute 'write' on 'Document': /, '')
      .replace(STAND_IN, 'location')
      .replace(SCRIPT_URL, (url) => scripts.scriptAt(url)?.path ?? url.slice(0, 40));
    const lines = frames.map(({ path = '', line }) => `    at ${addressOf(path)}:${line}\n`);
    const trace = site.isBuilt ? lines.join('') : undefined;
    site.tell({ kind: 'error', message: site.shown(plain), trace, ...place });
  };

  addEventListener('error', (event) => {
    if (!(event instanceof ErrorEvent) || event.message === toldByWorker.message) return;
    const message = event.error ? describe(event.error) : event.message;
    report(event.error, message, placeAt(event.filename, event.lineno));
  });
  addEventListener('unhandledrejection', ({ reason }) => {
    const message = describe(reason);
    const isExplained = FAILED_IMPORT.test(message) && /\b(step|blob|data):/.test(message);
    if (!isExplained) report(reason, message);
  });
}

/** A worker tells of its own errors, with their place, and the browser then passes them on. */
export const toldByWorker: { message?: string } = {};

function describe(thrown: unknown): string {
  if (thrown instanceof Error) return `${thrown.name}: ${thrown.message}`;
  return typeof thrown === 'string' ? thrown : formatValue(thrown);
}

/** For a syntax error that `import()` or `importScripts` meets, a browser names only the caller. */
function firstUnreadable(scripts: Scripts): Place | undefined {
  for (const script of scripts.started().filter(({ isLibrary }) => !isLibrary)) {
    try {
      parseScript(script);
    } catch (error) {
      return { path: script.path, line: (error as { loc?: { line: number } }).loc?.line };
    }
  }
  return undefined;
}
