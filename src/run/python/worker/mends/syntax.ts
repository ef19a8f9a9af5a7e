import { $B, builtins, type Py } from '../brython.ts';
import { replace } from './replace.ts';

const NO_NAMES = 'Treering does not know \\N{…} names. Paste in the character itself.';

function raiseAt(parser: Py, token: Py, message: string): never {
  const { lineno, line } = token;
  const column = token.col_offset || 0;
  const kind = /indent/.test(message) ? builtins.IndentationError : builtins.SyntaxError;
  const place = $B.fast_tuple([
    parser.filename,
    lineno,
    column + 1,
    line ?? '',
    lineno,
    column + 2,
  ]);
  throw Object.assign(builtins.SyntaxError.$factory(message, place), { __class__: kind });
}

/** Brython blames the last line for a stray indent, and drops what its tokenizer has to say. */
export function mendSyntaxErrors(): void {
  // Without a table of characters' names, Brython would try to download one.
  $B.unicodedb = '';
  replace($B.helper_functions, 'RAISE_SYNTAX_ERROR_KNOWN_LOCATION', (raise, parser, at, message) =>
    raise(parser, at, /unknown Unicode character name/.test(message) ? NO_NAMES : message),
  );
  replace($B._PyPegen, 'set_syntax_error', (raise, parser, token) => {
    if (token.num_type === $B.py_tokens.INDENT) raiseAt(parser, token, 'unexpected indent');
    return raise(parser, token);
  });
  replace($B._PyPegen, 'run_parser', (parse, parser) => {
    try {
      return parse(parser);
    } catch (thrown) {
      const error: Py = thrown;
      const fault = parser._tokens.find((token: Py) => token.message);
      const isItsDoing = fault?.lineno <= error.lineno || /never closed/.test(error.msg);
      if (fault && isItsDoing) raiseAt(parser, fault, fault.message);
      throw error;
    }
  });
}
