import { spawnSync } from 'node:child_process';
import { RollUpSession } from '../../engine/roll-up-session.ts';
import type { Identity } from '../../git/raw-commit.ts';
import { resolveRevision } from '../../git/revision.ts';
import { shortId } from '../../git/short-id.ts';
import { readSelection } from '../../outline/selection.ts';
import type { RollUpChoices } from '../../rewrite/draft/preparation.ts';
import { misuse, readArguments, TEXT, TEXTS } from '../arguments.ts';
import { Failure } from '../failure.ts';
import { addBranch, REWRITE_HELP, REWRITE_OPTIONS } from '../rewrite.ts';
import { terminalJob, terminalPort } from '../terminal-job.ts';
import { tell, warn } from '../terminal.ts';

export const HELP = `Usage: treering roll-up NEW BASE TIP

Writes the branch NEW in the current repository, from commits after BASE up to TIP that are
tagged FEATURE.STEP.PATCH. Each feature becomes a section, and each step one commit.

  --order A,B        The features that come first. The rest follow as they first appear.
  --drop COMMIT      Leaves out a commit that has no tag. Otherwise it is a step of its own.
${REWRITE_HELP}`;

export function run(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(
    args,
    { ...REWRITE_OPTIONS, order: TEXT, drop: TEXTS },
    3,
  );
  return addBranch(positionals, values.force ?? false, async (entry, range, target) => {
    const { repository } = entry;
    const selected = await readSelection(
      repository,
      { ...range, structure: 'flat' },
      null,
      terminalJob(),
    );
    const choices: RollUpChoices = { order: values.order?.split(/\s*,\s*/) ?? [], decisions: {} };
    for (const revision of values.drop ?? [])
      choices.decisions[await resolveRevision(repository, revision)] = 'drop';

    const session = new RollUpSession(entry, selected);
    const { features, untagged, conflict, differing } = await session.plan(choices, terminalPort());
    if (features.length === 0)
      throw new Failure(
        'No commit in this range is tagged FEATURE.STEP.PATCH.',
        'Tag them as in "git tag login.1.1", or fetch the tags.',
      );
    const unknown = choices.order.find((name) => !features.some((each) => each.name === name));
    if (unknown !== undefined) throw misuse(`There is no feature “${unknown}”.`);
    const kept = Object.keys(choices.decisions).find(
      (id) => !untagged.some(({ commit }) => commit === id),
    );
    if (kept)
      throw misuse(`${shortId(kept)} cannot be dropped: it has a tag, or is outside the range.`);
    if (conflict)
      throw new Failure(conflict, 'Try another --order, or settle it in the app’s editor.');
    for (const { commit, title } of untagged.filter(({ commit }) => !choices.decisions[commit]))
      tell(`${shortId(commit)} has no tag, and is a step of its own: ${title}`);
    if (differing.length > 0)
      warn(`The last files differ from those of ${range.to}: ${differing.join(', ')}.`);
    return session.write(choices, target, gitIdentity(), terminalPort());
  });
}

/** Who the new commits are by. Only git knows all the places that its settings can be in. */
function gitIdentity(): Identity {
  const { stdout } = spawnSync('git', ['var', 'GIT_COMMITTER_IDENT'], { encoding: 'utf8' });
  const [, name, email = ''] = /^(.+) <(.*)>/.exec(stdout ?? '') ?? [];
  if (name) return { name, email };
  throw new Failure(
    'Git does not know who you are, and new commits need a name.',
    'Set user.name and user.email with "git config".',
  );
}
