import { FLAG, readArguments } from '../arguments.ts';
import { addBranch, REWRITE_HELP, REWRITE_OPTIONS, rewriter } from '../rewrite.ts';

export const HELP = `Usage: treering linearize NEW BASE TIP

Writes the branch NEW in the current repository. It has the commits after BASE up to TIP
in one line, with <s> and </s> where each section begins and ends.

  --keep-changes     Lets a merge that changes files keep its changes.
${REWRITE_HELP}`;

export function run(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(
    args,
    { ...REWRITE_OPTIONS, 'keep-changes': FLAG },
    3,
  );
  return addBranch(
    positionals,
    values.force ?? false,
    rewriter('linearize', values['keep-changes']),
  );
}
