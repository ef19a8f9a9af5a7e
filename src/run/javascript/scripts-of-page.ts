// Jasmine and Mocha are often taught with a page that loads the code, and then its tests, as
// plain scripts that share their variables.
import { linkedPath } from '../../base/paths.ts';
import { isWebPage } from '../languages.ts';
import { scriptTags } from '../project/page-scripts.ts';
import type { RunRequest } from '../protocol.ts';
import { evaluate } from './library.ts';
import { declaredBy } from '../modules/bindings.ts';
import { parseFile } from './modules/parse.ts';
import { isFile, readText } from './node/fs.ts';
import { PROJECT, scriptName } from './stack.ts';

const OF_A_FRAMEWORK = /(^|\/)(jasmine|mocha|chai|node_modules)\b/;

/** The step's own scripts that a page loads before the target, if any page loads that. */
function scriptsBefore({ files, target }: RunRequest): string[] {
  for (const page of files.map(([path]) => path).filter(isWebPage)) {
    const tags = scriptTags(readText(`${PROJECT}/${page}`)).filter(({ type }) => type === '');
    const paths = tags.map(({ link }) => linkedPath(link, page)).filter((path) => path !== null);
    if (paths.includes(target.path)) return paths.slice(0, paths.indexOf(target.path));
  }
  return [];
}

function runAsScript(file: string): void {
  const source = readText(file);
  // Only a real script's variables are global, so each gets a property that stands for it.
  const sharing = parseFile(source, file)
    .program.body.filter(
      (node) =>
        node.type === 'ClassDeclaration' ||
        node.type === 'FunctionDeclaration' ||
        node.type === 'VariableDeclaration',
    )
    .flatMap(declaredBy)
    .map(
      (name) =>
        `Reflect.defineProperty(globalThis, '${name}', { get: () => ${name}, set() { ${name} = arguments[0]; } });`,
    );
  evaluate(`(function () {${source}\n;${sharing.join('')}}).call(globalThis)`, scriptName(file));
}

export function runScriptsOfPage(request: RunRequest): void {
  const own = scriptsBefore(request).filter((path) => !OF_A_FRAMEWORK.test(path));
  const files = own.map((path) => `${PROJECT}/${path}`).filter(isFile);
  const isAnotherTest = (file: string): boolean => /^(describe|it)\(/m.test(readText(file));
  for (const file of files) if (!isAnotherTest(file)) runAsScript(file);
}
