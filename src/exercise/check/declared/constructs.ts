// `uses`: by the parser, so a word in a string or a comment does not count.
import { message } from '../../../messages/messages.ts';
import type { Construct } from '../../../outline/checks.ts';
import { isPython } from '../../../run/languages.ts';
import type { OutlineCode, Token } from '../../../syntax/outline-code.ts';
import { textAt } from '../../exercise.ts';
import type { FileSet } from '../../runnable.ts';
import type { Verdict } from '../verdict.ts';

/** The names that the grammars give to each. */
const SHAPES: Record<Construct, RegExp> = {
  loop: /^((Enhanced)?For|While|Do|Loop)(Statement|Expression|RangeLoop)$/,
  for: /^(Enhanced)?For(Statement|Expression|RangeLoop)$/,
  while: /^(While|Do)(Statement|Expression)$/,
  if: /^(IfStatement|(If|Conditional|Ternary)Expression)$/,
  function:
    /^(Function(Definition|Declaration|Expression|Item)|ArrowFunction|LambdaExpression|MethodDeclaration)$/,
};

function isUseOf(construct: Construct, { kind, text }: Token, path: string): boolean {
  if (kind === 'shape') return SHAPES[construct].test(text);
  if (kind !== 'other') return false;
  // A comprehension has the word, and no statement.
  if (isPython(path)) return text === (construct === 'loop' ? 'for' : construct);
  return construct === 'loop' && text === 'forEach';
}

export async function constructFailure(
  uses: readonly Construct[],
  paths: readonly string[],
  files: FileSet,
  outline: OutlineCode,
): Promise<Verdict | null> {
  for (const construct of uses) {
    let isUsed = false;
    for (const path of paths) {
      const { tokens } = await outline(path, await textAt(files, path));
      isUsed ||= tokens.some((token) => isUseOf(construct, token, path));
    }
    if (isUsed) continue;
    const summary = message(
      '{construct, select, loop {The step asks for a loop, and your code has none.} function {The step asks for a function of your own, and your code has none.} other {The step asks you to use “{construct}”, and your code does not.}}',
      { construct },
    );
    return { outcome: 'failed', summary };
  }
  return null;
}
