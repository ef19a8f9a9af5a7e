import { decode } from '@jridgewell/sourcemap-codec';
import { parse } from 'jsonc-parser';
import { extension } from '../../base/paths.ts';
import { message } from '../../messages/messages.ts';
import { isComponent } from '../languages.ts';
import { BuildError, CannotBuild, refuseForeign } from './build-error.ts';
import type { Compiled, Compiler } from './compilers/compiler.ts';
import { compileScript, type JsxOptions } from './compilers/script.ts';
import type { Project } from './project.ts';

/** The runtimes that came with the target, by name. Each gives its default export. */
export interface Toolbox {
  has(name: string): boolean;
  load<T>(name: string): T;
}

export interface CompiledFile extends Pick<Compiled, 'code' | 'styles'> {
  /** The line of the source that a line of `code` came from. */
  sourceLine(line: number): number | undefined;
}

const BLOCK_LANGUAGE = /^<(?:style|script|template)\b[^>]*\b(?:lang|type)=["'](?:text\/)?(\w+)/gm;

export function jsxOptionsOf(project: Project, tools: Toolbox): JsxOptions {
  const { jsxFactory, jsxFragmentFactory } =
    parse(project.text('tsconfig.json'))?.compilerOptions ?? {};
  const library = ['preact', 'react', 'vue'].find((name) => tools.has(name));
  if (typeof jsxFactory === 'string' && library !== 'preact')
    return { jsxRuntime: 'classic', jsxPragma: jsxFactory, jsxFragmentPragma: jsxFragmentFactory };
  return { jsxRuntime: 'automatic', jsxImportSource: library ?? 'react' };
}

function sourceLines(mappings: string | undefined): CompiledFile['sourceLine'] {
  if (mappings === undefined) return (line) => line;
  return (line) => {
    const segments = decode(mappings)
      .slice(0, line)
      .findLast((each) => each.some(({ length }) => length > 1));
    // A compiler's own code comes first on a line, and the author's expression last.
    const found = segments?.findLast(({ length }) => length > 1)?.[2];
    return found === undefined ? undefined : found + 1;
  };
}

function frameworkOf(path: string): string | undefined {
  if (isComponent(path)) return extension(path);
  return /\.svelte\.[jt]s$/i.test(path) ? 'svelte' : undefined;
}

/** A script or a component as plain JavaScript. An error has the source's line, and no path. */
export function compileFile(
  path: string,
  source: string,
  context: { project: Project; tools: Toolbox; jsx: JsxOptions },
): CompiledFile {
  const { project, tools, jsx } = context;
  const framework = frameworkOf(path);
  const text = isComponent(path) ? source : compileScript(source, extension(path), jsx);
  if (!framework) return { code: text, sourceLine: sourceLines(undefined) };

  if (!tools.has(`${framework}-compiler`))
    throw new CannotBuild(
      message('{path} is in a folder that Treering does not compile.', { path }),
    );
  for (const [, language] of text.matchAll(BLOCK_LANGUAGE)) refuseForeign(language, path);
  const result = tools.load<Compiler>(`${framework}-compiler`)(text, path, project);
  if ('problem' in result)
    throw new BuildError(`SyntaxError: ${result.problem}`, { line: result.line });
  const code = result.language ? compileScript(result.code, result.language, jsx) : result.code;
  return { code, styles: result.styles, sourceLine: sourceLines(result.mappings) };
}
