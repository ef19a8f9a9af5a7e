import { readArguments } from '../arguments.ts';
import { addBranch, REWRITE_HELP, REWRITE_OPTIONS, rewriter } from '../rewrite.ts';

export const HELP = `Usage: treering dendrify NEW BASE TIP

Writes the branch NEW in the current repository. It has the commits after BASE up to TIP,
with each run from <s> to </s> as a section that is merged in.

${REWRITE_HELP}`;

export function run(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(args, REWRITE_OPTIONS, 3);
  return addBranch(positionals, values.force ?? false, rewriter('dendrify'));
}
