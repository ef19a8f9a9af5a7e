// The `document` of tests: the step's page with its scripts running, or an empty one.
import { linkedPath } from '../../base/paths.ts';
import { message } from '../../messages/messages.ts';
import { scriptTags, servedFile, type ScriptTag } from '../project/page-scripts.ts';
import type { RunRequest } from '../protocol.ts';
import type { OpenWindow } from './dom/open-window.ts';
import { RUNTIME, type Job } from './messages.ts';
import type { Loader } from './modules/loader.ts';
import { isFile, readText } from './node/fs.ts';
import { loop } from './node/loop.ts';
import { Unavailable, Unsupported } from './obstacle.ts';
import { HAS_TESTS, OF_A_FRAMEWORK, pageOfTests, runAsScript } from './scripts-of-page.ts';
import { PROJECT } from './stack.ts';
import { nearestIndex, ownImports, USES_PAGE } from './test-runtimes.ts';

/** Tests that put up their own page expect to start from an empty one. */
const MAKES_A_PAGE =
  /\b(body|documentElement)\.innerHTML\s*=(?!=)|\bdocument\.(write|body\.append(Child)?)\(|\brender(Hook)?\(|@testing-library\/react|-environment (jsdom|happy-dom)/;
const MAKES_A_WINDOW =
  /\bnew\s+(\w+\.)?JSDOM\b|\bglobal(This)?\.document\s*=(?!=)|-environment node/;
const SCRIPT_TYPE = /^(|module|text\/babel)$/;

const has = (path: string): boolean => isFile(`${PROJECT}/${path}`);
const textOf = (path: string): string => readText(`${PROJECT}/${path}`);

interface Page {
  path: string;
  html: string;
  scripts: ScriptTag[];
}

function pageFor(request: RunRequest, tests: string, imported: string[]): Page | undefined {
  const own = pageOfTests(request);
  if (own) return { path: own.page, html: textOf(own.page), scripts: own.before };
  const texts = [tests, ...imported.map(textOf)];
  const looksAtPage = texts.some((text) => USES_PAGE.test(text)) || /\bscreen\b/.test(tests);
  const path = nearestIndex(request.target.path, has);
  if (!path || !looksAtPage || MAKES_A_PAGE.test(tests)) return undefined;
  const html = textOf(path);
  // Tests that evaluate a file's text run the page's scripts themselves.
  if (/\b(eval|new Function)\(/.test(tests)) return { path, html, scripts: [] };
  // Modules, and scripts that ask to, wait for the others.
  const waits = ({ type, start, end }: ScriptTag): number =>
    Number(type !== '' || /^<script[^>]*\sdefer\b/i.test(html.slice(start, end)));
  return { path, html, scripts: scriptTags(html).sort((a, b) => waits(a) - waits(b)) };
}

/** It is synchronous, as in a browser, so that the page is still loading. Returns what modules wait for. */
function runScripts({ path, html, scripts }: Page, imported: string[], loader: Loader): unknown[] {
  const waiting: unknown[] = [];
  for (const { link, type, text, end } of scripts) {
    const source = link ? servedFile(link, path, has) : path;
    const isLeftOut = link ? OF_A_FRAMEWORK.test(link) : /\b(jasmine|mocha)\./.test(text);
    // The tests will run what they import, and once is enough.
    if (!source || isLeftOut || imported.includes(source) || !SCRIPT_TYPE.test(type)) continue;
    const file = `${PROJECT}/${source}`;
    const linesBefore = html.slice(0, html.lastIndexOf(text, end)).replace(/[^\n]/g, '');
    const code = link ? readText(file) : linesBefore + text;
    if (HAS_TESTS.test(code)) continue;
    if (type === '') {
      runAsScript(code, file);
      continue;
    }
    const module = link ? loader.load(file) : loader.loadText(file, code);
    if (module.isAsync) waiting.push(loader.importModule(module));
    else loader.requireModule(module);
  }
  return waiting;
}

/** A name that is not defined may be one that a script from the internet defines. */
function withCause(error: unknown, { path, scripts }: Page): unknown {
  const remote = scripts.find(
    ({ link }) => link && linkedPath(link, path) === null && !OF_A_FRAMEWORK.test(link),
  );
  if (!remote || !(error instanceof ReferenceError)) return error;
  return new Unavailable(
    message('This needs {specifier} from the internet.', { specifier: remote.link }),
  );
}

/** Loads jsdom, if the tests are to have a page. The function that it then gives opens that. */
export function preparePage(
  { request, libraries }: Job,
  loader: Loader,
  given: (name: string) => unknown,
): (() => Promise<void>) | undefined {
  const tests = textOf(request.target.path);
  const imported = ownImports(tests, request.target.path, has);
  const makesItsOwn = [tests, ...imported.map(textOf)].some((text) => MAKES_A_WINDOW.test(text));
  if (!(RUNTIME.dom in libraries) || makesItsOwn) return undefined;
  const { openWindow } = given('jsdom') as { openWindow: OpenWindow };
  for (const name of ['global-jsdom/register', 'jsdom-global/register'])
    loader.provided.set(name, () => ({}));
  return async () => {
    const page = pageFor(request, tests, imported);
    const loaded = openWindow({
      page,
      read(link) {
        const path = servedFile(link, page?.path ?? '', has);
        return path && textOf(path);
      },
      fail: loop.fail,
      refuse(need) {
        throw new Unsupported(need);
      },
    });
    // This gives `expect` its matchers for elements.
    given('@testing-library/jest-dom');
    try {
      await Promise.all([loaded, ...(page ? runScripts(page, imported, loader) : [])]);
    } catch (error) {
      throw page ? withCause(error, page) : error;
    }
  };
}
