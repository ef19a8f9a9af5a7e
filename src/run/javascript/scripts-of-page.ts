// A page's plain scripts, which share their variables with each other and with its tests.
import { linkedPath } from '../../base/paths.ts';
import { isWebPage } from '../languages.ts';
import { declaredBy } from '../modules/bindings.ts';
import { scriptTags, type ScriptTag } from '../project/page-scripts.ts';
import type { RunRequest } from '../protocol.ts';
import { evaluate } from './library.ts';
import { parseFile } from './modules/parse.ts';
import { isFile, readText } from './node/fs.ts';
import { PROJECT, scriptName } from './stack.ts';

export const OF_A_FRAMEWORK = /(^|\/)(jasmine|mocha|chai|node_modules)\b/;
export const HAS_TESTS = /^(describe|it)\(/m;

/** Jasmine and Mocha are often taught with a page that loads the code, and then its tests. */
export function pageOfTests({
  files,
  target,
}: RunRequest): { page: string; before: ScriptTag[] } | undefined {
  for (const page of files.map(([path]) => path).filter(isWebPage)) {
    const tags = scriptTags(readText(`${PROJECT}/${page}`));
    const index = tags.findIndex(({ link }) => linkedPath(link, page) === target.path);
    if (index >= 0) return { page, before: tags.slice(0, index) };
  }
  return undefined;
}

/** Only a real script's variables are global, so each gets a property of `window` that stands for it. */
export function runAsScript(source: string, file: string, window: object = globalThis): unknown {
  const { body } = parseFile(source, file).program;
  const sharing = body.flatMap((node) => {
    const isVariable = node.type === 'VariableDeclaration';
    if (!isVariable && node.type !== 'ClassDeclaration' && node.type !== 'FunctionDeclaration')
      return [];
    return declaredBy(node).map((name) => {
      const carried = isVariable && node.kind === 'var' ? `${name} = this.${name}, ` : '';
      return `${carried}Reflect.defineProperty(this, '${name}', { configurable: true, get: () => ${name}, set() { ${name} = arguments[0]; } })`;
    });
  });
  const isStrict = body.some((node) => 'directive' in node && node.directive === 'use strict');
  const code = `${isStrict ? `'use strict';` : ''}void [${sharing}];${source}\n//# sourceURL=${scriptName(file)}`;
  const scope = window === globalThis ? '' : 'with (this)';
  // A window has an `eval` of its own, which would not see these variables.
  const run = `(function () { const __eval = eval; ${scope} return function () { var eval = __eval; return eval(arguments[0]); }; })`;
  return evaluate<() => (code: string) => unknown>(run, 'node:internal')
    .call(window)
    .call(window, code);
}

/** For tests that have no use for the page itself. */
export function runScriptsOfPage(request: RunRequest): void {
  const { page = '', before = [] } = pageOfTests(request) ?? {};
  for (const { link, type } of before) {
    const file = `${PROJECT}/${linkedPath(link, page)}`;
    if (type !== '' || OF_A_FRAMEWORK.test(link) || !isFile(file)) continue;
    if (!HAS_TESTS.test(readText(file))) runAsScript(readText(file), file);
  }
}
