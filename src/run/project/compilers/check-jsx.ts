// Sucrase accepts tags that do not match, and is vague about one that is left open.
import { Parser, type Options } from 'acorn';
import jsx from 'acorn-jsx';
import { message } from '../../../messages/messages.ts';
import { BuildError } from '../build-error.ts';

const JsxParser = Parser.extend(jsx());
const OPTIONS: Options = { ecmaVersion: 'latest', sourceType: 'module', locations: true };
const MARKUP_START = /(?<=\breturn|=>|[=(?:,&])\s*<[a-z>]/gi;
const MOST_TRIED = 200;

function explained(error: unknown): BuildError | undefined {
  const { message: fault, loc } = error as { message: string; loc?: { line: number } };
  const place = { line: loc?.line };
  const tag = /closing tag for (<.*>)/.exec(fault)?.[1];
  if (tag)
    return new BuildError(message('SyntaxError: The tag {tag} is never closed.', { tag }), place);
  if (!fault.startsWith('Adjacent JSX')) return undefined;
  return new BuildError(
    message('SyntaxError: Tags that stand side by side need one around them, such as {example}.', {
      example: '<>…</>',
    }),
    place,
  );
}

/** In JavaScript without types. */
export function faultInTags(code: string): BuildError | undefined {
  try {
    JsxParser.parse(code, OPTIONS);
    return undefined;
  } catch (error) {
    return explained(error);
  }
}

/** In a file that could not be compiled, and may have types: each stretch of markup is tried alone. */
export function likelyFaultInTags(source: string): BuildError | undefined {
  // An open tag makes text of the rest of the file, which has to end before the tag is blamed.
  const ended = `${source};{`;
  let checkedTo = 0;
  for (const { index } of [...source.matchAll(MARKUP_START)].slice(0, MOST_TRIED)) {
    if (index < checkedTo) continue;
    try {
      checkedTo = JsxParser.parseExpressionAt(ended, index, OPTIONS).end;
    } catch (error) {
      // Going on inside this stretch would find its children side by side.
      return explained(error);
    }
  }
  return undefined;
}
