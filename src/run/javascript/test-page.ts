// The `document` of tests: the step's page with its scripts running, or an empty one.
import { linkedPath } from '../../base/paths.ts';
import { message } from '../../messages/messages.ts';
import { scriptTags, servedFile, type ScriptTag } from '../project/page-scripts.ts';
import type { RunRequest, TestOutcome } from '../protocol.ts';
import { unsupported } from '../unsupported.ts';
import type { OpenPage, OpenWindow } from './dom/open-window.ts';
import { RUNTIME, type Job } from './messages.ts';
import type { Loader } from './modules/loader.ts';
import { isFile, readText } from './node/fs.ts';
import { loop } from './node/loop.ts';
import { Unavailable, Unsupported } from './obstacle.ts';
import { HAS_TESTS, OF_A_FRAMEWORK, pageOfTests, runAsScript } from './scripts-of-page.ts';
import { placeOf, PROJECT } from './stack.ts';
import { nearestIndex, ownImports, USES_PAGE } from './test-runtimes.ts';

/** Tests that put up their own page expect to start from an empty one. */
const MAKES_A_PAGE =
  /\b(body|documentElement)\.innerHTML\s*=(?!=)|\bdocument\.(write|body\.append(Child)?)\(|\brender(Hook)?\(|@testing-library\/react|-environment (jsdom|happy-dom)/;
const MAKES_A_WINDOW =
  /\bnew\s+(\w+\.)?JSDOM\b|\bglobal(This)?\.document\s*=(?!=)|-environment node/;
/** The loader compiles a page's `text/babel` itself. */
const BABEL = /\bbabel[\w.-]*\.js$/;
const SCRIPT_TYPE = /^(|module|text\/babel)$/;

const isStoodIn = (link: string): boolean => OF_A_FRAMEWORK.test(link) || BABEL.test(link);
const has = (path: string): boolean => isFile(`${PROJECT}/${path}`);
const textOf = (path: string): string => readText(`${PROJECT}/${path}`);

/** Whether the step's code has asked for a size, and so been given a wrong one. */
const measured = { onLoading: false, inTest: false };

/** A test that fails after that may well pass in a browser. Call it once for each test. */
export function allowingForLayout(test: TestOutcome): TestOutcome {
  const isInDoubt = test.outcome === 'failed' && (measured.onLoading || measured.inTest);
  measured.inTest = false;
  return isInDoubt ? { ...test, ...unsupported('layout') } : test;
}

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
  return { path, html, scripts: scriptTags(html) };
}

/** It is synchronous, as in a browser, so that the page is still loading. Returns what modules wait for. */
function runScripts(
  { path, html, scripts, atScript }: Page & OpenPage,
  imported: string[],
  loader: Loader,
): unknown[] {
  // Modules, and files that ask to, wait until all the HTML is read.
  const waits = ({ type, link, start, end }: ScriptTag): boolean =>
    type !== '' || (link !== '' && /^<script[^>]*\s(defer|async)\b/i.test(html.slice(start, end)));
  const inOrder = [...scripts.filter((tag) => !waits(tag)), ...scripts.filter(waits)];
  const waiting: unknown[] = [];
  for (const tag of inOrder) {
    const { link, type, text, start, end } = tag;
    const source = link ? servedFile(link, path, has) : path;
    const isLeftOut = link ? isStoodIn(link) : /\b(jasmine|mocha)\./.test(text);
    // The tests will run what they import, and once is enough.
    if (!source || isLeftOut || imported.includes(source) || !SCRIPT_TYPE.test(type)) continue;
    const file = `${PROJECT}/${source}`;
    const linesBefore = html.slice(0, html.lastIndexOf(text, end)).replace(/[^\n]/g, '');
    const code = link ? readText(file) : linesBefore + text;
    if (HAS_TESTS.test(code)) continue;
    if (type === '') {
      if (waits(tag)) runAsScript(code, file);
      else atScript(start, () => runAsScript(code, file));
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
    ({ link }) => link && linkedPath(link, path) === null && !isStoodIn(link),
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
    const open = openWindow({
      page,
      read(link) {
        const path = servedFile(link, page?.path ?? '', has);
        return path && textOf(path);
      },
      fail: loop.fail,
      refuse(need) {
        throw new Unsupported(need);
      },
      measured(what) {
        // A test that does the measuring could also pass by it.
        if (what === 'box' && placeOf(new Error()).path === request.target.path)
          throw new Unsupported('layout');
        measured.inTest = true;
      },
    });
    // This gives `expect` its matchers for elements.
    given('@testing-library/jest-dom');
    try {
      const modules = page ? runScripts({ ...page, ...open }, imported, loader) : [];
      await Promise.all([open.loaded, ...modules]);
      measured.onLoading = measured.inTest;
    } catch (error) {
      throw page ? withCause(error, page) : error;
    }
  };
}
