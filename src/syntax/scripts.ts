// JavaScript, TypeScript and JSON have whole parsers, so their faults are certain.
import { baseName } from '../base/paths.ts';
import { message } from '../messages/messages.ts';
import { lineFinder, type Fault } from './fault.ts';

interface ParseError {
  message: string;
  pos?: number;
}

const IS_LENIENT_JSON = /^(\.|[jt]sconfig|deno|settings|launch|tasks|extensions|devcontainer)|c$/;

function faultOf({ message: parsers, pos = 0 }: ParseError, text: string): Fault {
  const rest = text.slice(pos).trimStart();
  const token = /^(\w+|\S)/.exec(rest)?.[0].slice(0, 30);
  const unexpected = token
    ? message('“{token}” is not expected here.', { token })
    : message('The code ends too soon: a bracket may be left open.');
  return {
    line: lineFinder(text)(Math.min(pos, text.trimEnd().length)),
    message: parsers.startsWith('Unexpected token')
      ? unexpected
      : `${parsers.replace(/\.? \(\d+:\d+\)$/, '')}.`,
    isCertain: true,
  };
}

/**
 * Parses as a script and as a module. If both fail, reports the error that is further into the
 * file.
 */
export async function javascriptFaults(text: string): Promise<Fault[]> {
  const [{ Parser }, { default: jsx }] = await Promise.all([import('acorn'), import('acorn-jsx')]);
  const parser = Parser.extend(jsx());
  let furthest: ParseError = { message: '', pos: -1 };
  for (const sourceType of ['commonjs', 'module'] as const) {
    try {
      parser.parse(text, { ecmaVersion: 'latest', sourceType });
      return [];
    } catch (error) {
      if (((error as ParseError).pos ?? 0) > (furthest.pos ?? 0)) furthest = error as ParseError;
    }
  }
  return [faultOf(furthest, text)];
}

export async function typescriptFaults(text: string, hasJsx: boolean): Promise<Fault[]> {
  const { transform } = await import('sucrase');
  try {
    transform(text, { transforms: hasJsx ? ['typescript', 'jsx'] : ['typescript'] });
    return [];
  } catch (error) {
    return [faultOf(error as ParseError, text)];
  }
}

export async function jsonFaults(text: string, path: string): Promise<Fault[]> {
  const { visit } = await import('jsonc-parser');
  const isLenient = IS_LENIENT_JSON.test(baseName(path));
  const faults: Fault[] = [];
  const onError = (_: unknown, pos: number): void => {
    if (faults.length === 0) faults.push(faultOf({ message: 'Unexpected token', pos }, text));
  };
  visit(
    text,
    { onError },
    { allowTrailingComma: isLenient, disallowComments: !isLenient, allowEmptyContent: true },
  );
  return faults;
}
