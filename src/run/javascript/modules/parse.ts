// An engine's own syntax errors have no line, so each file is parsed before it is run.
import { parse, type Program } from 'acorn';
import { extension } from '../../../base/paths.ts';
import { message } from '../../../messages/messages.ts';
import { NeedsPage } from '../obstacle.ts';
import { pointAt, stepPath } from '../stack.ts';
import { nearestPackage } from './resolve.ts';

type SourceType = 'commonjs' | 'module';

/** As acorn and Sucrase throw it. */
export interface ParseError extends Error {
  pos: number;
  loc: { line: number; column: number };
}

/** In the order to try them. Node too takes a file as a module if it parses only as one. */
function sourceTypesOf(file: string): SourceType[] {
  const ending = extension(file);
  if (ending === 'mjs' || ending === 'mts') return ['module'];
  if (ending === 'cjs') return ['commonjs'];
  const isInModulePackage = nearestPackage(file)?.manifest.type === 'module';
  return isInModulePackage && ending === 'js' ? ['module'] : ['commonjs', 'module'];
}

export function syntaxError(
  { message, pos, loc }: ParseError,
  source: string,
  file: string,
): Error {
  const rest = source.slice(pos);
  let reason = message.replace(/ \(\d+:\d+\)$/, '');
  if (reason === 'Unexpected token') {
    if (/^<[a-z>]/i.test(rest)) return needsPageForJsx(file);
    const [token] = /^([\w$]+|\S)/u.exec(rest) ?? [];
    reason = token ? `Unexpected token '${token}'` : 'Unexpected end of input';
  }
  const line = Math.min(loc.line, source.trimEnd().split('\n').length);
  return pointAt(new SyntaxError(reason), file, line, loc.column);
}

export function parseFile(source: string, file: string): { program: Program; isEs: boolean } {
  const errors: ParseError[] = [];
  for (const sourceType of sourceTypesOf(file)) {
    try {
      const options = { sourceType, locations: true, preserveParens: true };
      const program = parse(source, { ...options, ecmaVersion: 'latest' });
      return { program, isEs: sourceType === 'module' };
    } catch (error) {
      errors.push(error as ParseError);
    }
  }
  // The reading that got further is the one that was meant.
  const furthest = errors.reduce((best, error) => (error.pos > best.pos ? error : best));
  throw syntaxError(furthest, source, file);
}

function needsPageForJsx(file: string): NeedsPage {
  const path = stepPath(file);
  return new NeedsPage(
    message('This needs a web page to draw in, since {path} has JSX.', { path }),
  );
}
