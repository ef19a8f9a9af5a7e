// Corrects the faults from Lezer's Python grammar, which accepts any indentation and rejects some
// valid code.
import { message, type Message } from '../messages/messages.ts';
import { blanked, bracketFault } from './brackets.ts';
import type { Fault } from './fault.ts';

const STRING_OR_COMMENT =
  /#.*|"""(?:\\[^]|[^\\])*?"""|'''(?:\\[^]|[^\\])*?'''|"(?:\\\r?[^]|[^\\"\n])*"|'(?:\\\r?[^]|[^\\'\n])*'/g;
/** Valid Python that the grammar rejects: `with (a as b)`, `lambda a, /` and `for a in *b`. */
const BEYOND_THE_GRAMMAR = /\bwith\s*\(|\blambda\b.*\/|\b(in|return|yield) \*/;
const TAB_STOP = 8;

interface Statement {
  line: number;
  indent: string;
  code: string;
}

/** `doubts` are the grammar's faults. */
export function pythonFaults(text: string, doubts: readonly Fault[]): Fault[] {
  const code = text.replace(STRING_OR_COMMENT, (found) =>
    found.startsWith('#') ? blanked(found) : `(${blanked(found.slice(1, -1))})`,
  );
  const certain = bracketFault(code) ?? indentationFault(statementsOf(code));
  if (certain) return [certain];
  const lines = code.split('\n');
  const firstGap = doubts.findIndex(({ line }) => BEYOND_THE_GRAMMAR.test(lines[line - 1] ?? ''));
  // Drop the faults from the first such line on, since the grammar misreads what follows it.
  return doubts.slice(0, firstGap === -1 ? undefined : firstGap);
}

/** Lines that brackets or a backslash join count as one. */
function statementsOf(code: string): Statement[] {
  const statements: Statement[] = [];
  let depth = 0;
  for (const [index, line] of code.split('\n').entries()) {
    const trimmed = line.trim();
    if (!trimmed) continue;
    const last = statements.at(-1);
    if (last && (depth > 0 || last.code.endsWith('\\'))) last.code += trimmed;
    else
      statements.push({ line: index + 1, indent: /^[ \t]*/.exec(line)?.[0] ?? '', code: trimmed });
    depth += (line.match(/[([{]/g)?.length ?? 0) - (line.match(/[)\]}]/g)?.length ?? 0);
  }
  return statements;
}

function widthOf(indent: string): number {
  let width = 0;
  for (const space of indent) width += space === '\t' ? TAB_STOP - (width % TAB_STOP) : 1;
  return width;
}

function indentationFault(statements: readonly Statement[]): Fault | null {
  const fault = (line: number, what: Message): Fault => ({ line, message: what, isCertain: true });
  const noBody = ({ line }: Statement): Fault =>
    fault(line, message('This line ends in a colon, but no indented line follows it.'));
  const levels = [''];
  const level = (): string => levels.at(-1) ?? '';
  let opener: Statement | null = null;
  for (const statement of statements) {
    const { line, indent, code } = statement;
    const isDeeper = widthOf(indent) > widthOf(level());
    if (opener && !isDeeper) return noBody(opener);
    if (!opener && isDeeper)
      return fault(line, message('This line is indented, but no block begins above it.'));
    while (widthOf(indent) < widthOf(level())) levels.pop();
    if (!isDeeper && widthOf(indent) !== widthOf(level()))
      return fault(line, message('This line’s indentation matches none of the blocks above it.'));
    const agrees = isDeeper ? indent.length > level().length : indent.length === level().length;
    if (!agrees) return fault(line, message('This line’s indentation mixes tabs and spaces.'));
    if (isDeeper) levels.push(indent);
    opener = code.endsWith(':') ? statement : null;
  }
  return opener && noBody(opener);
}
