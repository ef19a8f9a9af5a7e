// Brython's standard library with our own modules, packed for the worker.
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { constants, createContext, runInContext } from 'node:vm';
import { deflateRawSync } from 'node:zlib';
import {
  CHARACTER_TABLE,
  type Library,
  libraryFile,
  type PackedModule,
} from '../src/run/python/library-format.ts';
import { needsComputer } from '../src/run/python/obstacles.ts';
import { translate } from '../src/run/python/translate.ts';

const OWN = 'src/run/python/lib';
const CACHE = 'node_modules/.cache/treering-python';
export const BRYTHON = 'node_modules/brython';

/** Translating these in the browser would take seconds. The rest are smaller as Python. */
const COMPILED_AHEAD = new Set(
  `__future__ _codecs _collections _collections_abc _colorize _compat_pickle _contextvars _csv
  _functools _io _operator _py_abc _pydatetime _pydecimal _signal _struct _thread _typing _weakref
  _weakrefset abc argparse ast bisect calendar codecs collections collections.abc contextlib
  contextvars copy copyreg csv dataclasses datetime decimal difflib encodings encodings.aliases enum
  errno fnmatch fractions functools genericpath gettext base64 binascii glob heapq hmac
  platform secrets tempfile timeit uuid annotationlib codeop _py_warnings _strptime cmath
  _pickle atexit
  inspect io ipaddress itertools json json.decoder json.encoder json.scanner
  keyword linecache locale logging ntpath numbers operator os pathlib posixpath pickle pprint
  queue random re reprlib shutil signal stat statistics string struct sys textwrap threading time
  token tokenize traceback types typing unittest unittest.case unittest.loader unittest.main
  unittest.mock unittest.result unittest.runner unittest.signals unittest.suite unittest.util
  urllib urllib.parse warnings weakref`.split(/\s+/),
);
/** They need a page or the network, or are large and of no use to a lesson. */
const LEFT_OUT =
  /^(browser\b|email\b|asyncio|importlib\.|_frozen|zipimport|_ajax|_svg|_web|xml_|pyexpat|encoding_|encodings\.(cp(?!437|125)|mac_|iso2022|euc|big5|gb|shift|johab)|_testcapi|interpreter|antigravity|_pyrepl|opcode$|py_compile$|pydoc$|site$|python_re$|_jsre$|re1$|_sre|sre_|compression\.(bz2|lzma|zstd))/;

interface Module {
  text: string;
  isNative?: boolean;
  isPackage?: boolean;
  isOwn?: boolean;
}

interface Brython {
  id_counter(start: number): void;
}

const read = (path: string): string => readFileSync(path, 'utf8');

function brythonModules(): Map<string, Module> {
  const script = read(`${BRYTHON}/brython_stdlib.js`);
  const table = script.slice(script.indexOf('{'), script.lastIndexOf('}') + 1);
  const modules = new Map<string, Module>();
  for (const [name, entry] of Object.entries(JSON.parse(table))) {
    if (!Array.isArray(entry) || LEFT_OUT.test(name) || needsComputer(name.split('.')[0] ?? ''))
      continue;
    const [extension, text, , isPackage] = entry;
    modules.set(name, { text, isNative: extension === '.js', isPackage: Boolean(isPackage) });
  }
  return modules;
}

/**
 * A file in amend/ goes after the module's own text. In that, a comment that begins `- ` takes out
 * every such line, and one below it that begins `+ ` takes their place.
 */
function amended(name: string, text: string, amendment: string): string {
  let lines = text.split('\n');
  const changes = amendment.matchAll(/^(#|\/\/)- (.*)(?:\n\1\+ (.*))?/gm);
  for (const [, , unwanted = '', wanted = ''] of changes) {
    if (!lines.includes(unwanted))
      throw new Error(`Brython's ${name} no longer has the line “${unwanted}”.`);
    lines = lines.map((line) => (line === unwanted ? wanted : line));
  }
  return `${lines.join('\n')}\n${amendment}`;
}

function modulesIn(folder: string): [name: string, text: string][] {
  return readdirSync(folder)
    .filter((file) => /\.(py|js)$/.test(file))
    .map((file) => [file.replace(/\.\w+$/, ''), read(`${folder}/${file}`)]);
}

function allModules(): Map<string, Module> {
  const modules = brythonModules();
  for (const [name, text] of modulesIn(OWN))
    modules.set(name, { ...modules.get(name), text, isNative: false, isOwn: true });
  for (const [name, amendment] of modulesIn(`${OWN}/amend`)) {
    const module = modules.get(name);
    if (!module) throw new Error(`Brython has no module ${name} to amend.`);
    module.text = amended(name, module.text, amendment);
  }
  const colours = createRequire(import.meta.url)('color-name');
  const text = `NAMES = ${JSON.stringify(colours.default ?? colours)}`;
  modules.set('_colour_names', { text, isOwn: true });
  return modules.set(CHARACTER_TABLE, { text: read(`${BRYTHON}/unicode.txt`), isNative: true });
}

/** What Brython takes for granted, strict mode above all. It begins the script that Brython is in. */
export const PRELUDE = `'use strict'; globalThis.__BRYTHON__ = { brython_path: 'step://brython/', script_path: '', curdir: '/' };`;

/** Brython takes a bare realm for a page, unless it finds these. */
export const AS_WORKER = `
  var self = globalThis, name = '', importScripts = () => {};
  class Event {}
  class WorkerGlobalScope {}
  class WorkerNavigator { language = 'en'; platform = 'Linux'; userAgent = '' }
  var navigator = new WorkerNavigator();
`;

function loadBrython(script: string): Brython {
  const context = createContext(constants.DONT_CONTEXTIFY);
  Object.assign(context, { console, URL, performance, addEventListener() {} });
  runInContext(AS_WORKER, context);
  runInContext(PRELUDE + script, context);
  context.__BRYTHON__.parse_options({ debug: 1 });
  return context.__BRYTHON__;
}

/** Translating takes ten seconds, so the results are kept from build to build. */
function cached(ingredients: string[], make: () => string): string {
  const file = `${CACHE}/${createHash('sha256').update(ingredients.join('\0')).digest('hex')}`;
  if (existsSync(file)) return read(file);
  const made = make();
  mkdirSync(CACHE, { recursive: true });
  // A build and a test may both be at it.
  writeFileSync(`${file}.${process.pid}`, made);
  renameSync(`${file}.${process.pid}`, file);
  return made;
}

const pack = (text: string): string => deflateRawSync(text, { level: 9 }).toString('base64');

export function packLibrary(brythonScript: string): Library {
  const maker = createHash('sha256')
    .update(PRELUDE + brythonScript)
    .update(read('src/run/python/translate.ts'));
  const version = maker.digest('hex');
  let brython: Brython | undefined;
  const compile = (name: string, file: string, text: string): string => {
    brython ??= loadBrython(brythonScript);
    // Brython numbers its names from a random start, and a build should come out the same each time.
    Object.assign(brython, { $py_UUID: 0, lambda_magic: 'library' });
    brython.id_counter(0);
    return translate(brython, { name, file, text });
  };

  const library: Library = {};
  for (const [name, { text, isNative, isOwn, isPackage = false }] of allModules()) {
    let form: PackedModule['form'] = isNative ? 'native' : 'python';
    if (!isNative && (isOwn || COMPILED_AHEAD.has(name))) form = 'compiled';
    const file = libraryFile(name, isPackage);
    const data =
      form === 'compiled'
        ? cached([version, file, text], () => pack(compile(name, file, text)))
        : pack(text);
    library[name] = { form, isPackage, data };
  }
  return library;
}
