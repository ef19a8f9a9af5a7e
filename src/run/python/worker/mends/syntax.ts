import { $B, builtins, type Py } from '../brython.ts';
import { replace } from './replace.ts';

function raiseAt(parser: Py, token: Py, kind: string, message: string): never {
  const { lineno, line = '' } = token;
  const column = Math.max(token.col_offset || 0, 0);
  const place = [parser.filename, lineno, column, lineno, column + 1, line];
  return $B.raise_error_known_location(builtins[kind], ...place, message) as never;
}

/** A line whose depth depends on how wide a tab is. */
function unclearIndent(tokens: Py[]): Py {
  const { NAME, NEWLINE, NUMBER, OP, STRING } = $B.py_tokens;
  const open = [{ narrow: 0, wide: 0 }];
  let isLineStart = true;
  for (const token of tokens) {
    if (token.type === NEWLINE) isLineStart = true;
    if (!isLineStart || ![NAME, OP, STRING, NUMBER].includes(token.type)) continue;
    isLineStart = false;
    const [indent = ''] = /^[ \t]*/.exec(token.line) ?? [];
    const narrow = indent.length;
    const wide = [...indent].reduce((at, each) => (each === '\t' ? (at | 7) + 1 : at + 1), 0);
    while (wide < (open.at(-1)?.wide ?? 0)) open.pop();
    const outer = open.at(-1) ?? { narrow, wide };
    if (Math.sign(wide - outer.wide) !== Math.sign(narrow - outer.narrow)) return token;
    if (wide > outer.wide) open.push({ narrow, wide });
  }
  return undefined;
}

function checkTabs(parser: Py, upToLine: number): void {
  const token = parser.src.includes('\t') && unclearIndent(parser._tokens);
  if (token && token.lineno <= upToLine)
    raiseAt(parser, token, 'TabError', 'inconsistent use of tabs and spaces in indentation');
}

/** Brython drops what its tokenizer has to say. */
function raiseTokenFault(parser: Py, error: Py): void {
  const fault = parser._tokens.at(-1);
  const [token, message] = fault?.$error_token_known_token
    ? fault.slice(2)
    : [fault, fault?.message];
  if (!message) return;
  const isIndent = message.includes('indent');
  if (!isIndent || token.lineno <= error.lineno)
    raiseAt(parser, token, isIndent ? 'IndentationError' : 'SyntaxError', message);
}

export function mendSyntaxErrors(): void {
  // It blames the last line for a stray indent.
  replace($B._PyPegen, 'set_syntax_error', (raise, parser, token) => {
    if (token.num_type === $B.py_tokens.INDENT)
      raiseAt(parser, token, 'IndentationError', 'unexpected indent');
    return raise(parser, token);
  });
  replace($B._PyPegen, 'run_parser', (parse, parser) => {
    let tree: Py;
    try {
      tree = parse(parser);
    } catch (error) {
      checkTabs(parser, (error as Py).lineno);
      raiseTokenFault(parser, error);
      throw error;
    }
    checkTabs(parser, Infinity);
    return tree;
  });
}
