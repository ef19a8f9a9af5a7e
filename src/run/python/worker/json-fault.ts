import { printParseErrorCode, visit } from 'jsonc-parser';

/** From the parser's names for faults to CPython's words. */
const WORDS: Record<string, string> = {
  PropertyNameExpected: 'Expecting property name enclosed in double quotes',
  ColonExpected: "Expecting ':' delimiter",
  CommaExpected: "Expecting ',' delimiter",
  CloseBraceExpected: "Expecting ',' delimiter",
  CloseBracketExpected: "Expecting ',' delimiter",
  EndOfFileExpected: 'Extra data',
  UnexpectedEndOfString: 'Unterminated string starting at',
};

/** The first thing wrong with some JSON, and where it is. Python also allows NaN and Infinity. */
export function jsonFault(text: string): [message: string, at: number] | undefined {
  const faults: [name: string, at: number][] = [];
  const strict = text.replace(/-?Infinity|NaN/g, (word) => '0'.padEnd(word.length));
  visit(
    strict,
    { onError: (code, at) => void faults.push([printParseErrorCode(code), at]) },
    { disallowComments: true },
  );
  const [first, second] = faults;
  if (!first) return undefined;
  const isForName = first[0] === 'InvalidSymbol' && second?.[0] === 'PropertyNameExpected';
  return [WORDS[isForName ? second[0] : first[0]] ?? 'Expecting value', first[1]];
}
