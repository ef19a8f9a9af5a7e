import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { bundleAlone, type Runtime } from './bundle-alone.ts';
import { BRYTHON, packLibrary, PRELUDE } from './python-library.ts';

/** On Linux with no locale, WebKit's language is "C", on which Brython stops. It asks this first. */
const KNOWN_LANGUAGE = `try { new Intl.Locale(navigator.language) } catch { navigator.userLanguage = 'en' }`;

/** The whole script of Python's worker: Brython, its library, and our part. */
export async function pythonWorker(): Promise<Runtime> {
  const brython = readFileSync(`${BRYTHON}/brython.min.js`, 'utf8');
  const library = `globalThis.pythonLibrary = ${JSON.stringify(packLibrary(brython))}`;
  const own = await bundleAlone('src/run/python/worker/main.ts');
  return {
    script: [PRELUDE, KNOWN_LANGUAGE, brython, library, own.script].join(';\n'),
    packages: [...own.packages, resolve(BRYTHON), resolve('node_modules/color-name')],
  };
}
