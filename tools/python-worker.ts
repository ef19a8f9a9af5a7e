import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { bundleAlone, type Runtime } from './bundle-alone.ts';
import { BRYTHON, packLibrary, PRELUDE } from './python-library.ts';

/** On Linux with no locale, WebKit's language is "C", on which Brython stops. It asks this first. */
const KNOWN_LANGUAGE = `try { new Intl.Locale(navigator.language) } catch { navigator.userLanguage = 'en' }`;

/** One wider character would double the script in memory, and slow each copy on its way to the worker. */
export function inAscii(script: string): string {
  return script.replace(/\\\p{ASCII}|\\?(\P{ASCII})/gu, (escape, wide?: string) => {
    if (!wide) return escape;
    const units = wide.split('').map((unit) => unit.charCodeAt(0).toString(16).padStart(4, '0'));
    return `\\u${units.join('\\u')}`;
  });
}

/** The whole script of Python's worker: Brython, its library, and our part. */
export async function pythonWorker(): Promise<Runtime> {
  const brython = readFileSync(`${BRYTHON}/brython.min.js`, 'utf8');
  const library = `globalThis.pythonLibrary = ${JSON.stringify(packLibrary(brython))}`;
  const own = await bundleAlone('src/run/python/worker/main.ts');
  return {
    script: inAscii([PRELUDE, KNOWN_LANGUAGE, brython, library, own.script].join(';\n')),
    packages: [...own.packages, resolve(BRYTHON), resolve('node_modules/color-name')],
  };
}
