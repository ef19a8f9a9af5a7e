import { TreeringError } from '../../base/errors.ts';
import type { Job } from '../../base/job.ts';
import { describeRefs } from '../../git/describe-refs.ts';
import { commitsWithin } from '../../git/history.ts';
import { OverlayStore } from '../../git/overlay-store.ts';
import { ORIGIN, originRef } from '../../git/refs.ts';
import { defaultRevision, resolveRevision } from '../../git/revision.ts';
import { shortId } from '../../git/short-id.ts';
import { say } from '../../messages/messages.ts';
import type { Selected } from '../../outline/selection.ts';
import { describeLeftOut, describeUnpushed } from './account.ts';
import type { Outgoing, Way } from './decide.ts';
import { chosenTip, offerFiles, withChosenFiles } from './folder-course.ts';
import { frontRef, type OfferedRef } from './offer.ts';
import { branchesRead, tagsRead } from './refs-read.ts';
import { fullName, refStandings, type RefStanding, type Source } from './standing.ts';
import { withoutEarlierTexts } from './tags.ts';
import { quickest, showing, type RepositoryView } from './view.ts';

export interface CodeView extends RepositoryView {
  /** Whether `revision` is a commit, and no branch or tag. */
  opensOnCommit: boolean;
}

/**
 * Branches and tags with their history, for a repository site. Pushed refs are ticked by default.
 * If none is pushed, what is being read is ticked instead: `selected`, or else the default branch.
 */
export function asCode(selected?: Selected): Way<CodeView> {
  return {
    async offer(source, job) {
      const standings = await refStandings(source, job);
      const revision = selected?.range.to ?? defaultRevision(source.repository);
      const hasPushed = standings.some(({ isPushed }) => isPushed);
      const branches = selected ? branchesRead(selected) : [];
      const tags = selected ? tagsRead(selected) : new Set();
      const isRead = (ref: RefStanding): boolean =>
        ref.revision === revision ||
        (ref.kind === 'tag' ? tags.has(ref.name) : branches.includes(ref.name));
      const files = selected && !hasPushed ? await offerFiles(selected, job) : [];
      // A branch goes in with all its files, so leave it unticked if some may be private. The site
      // then has only the course.
      const hasPrivateFiles = files.some(
        (file) => !file.isOnByDefault && !file.name.startsWith('.'),
      );
      const refs = standings.map((ref) => ({
        ...ref,
        isOnByDefault: hasPushed ? ref.isPushed : isRead(ref) && !hasPrivateFiles,
      }));
      return { refs, revision, files: hasNothingOn(refs) ? files : [] };
    },

    async view({ repository, origin }, account, job, offer) {
      const leftOut = new Set(account.refsOut);
      const chosen = offer.refs.filter((ref) => !leftOut.has(ref));
      const objects = new OverlayStore(repository);
      const refs: Record<string, string> = {};
      for (const ref of chosen) {
        const name = originRef(fullName({ ...ref, name: publishedName(ref, chosen) }));
        refs[name] = ref.isPushed ? ref.id : await withoutEarlierTexts(objects, ref);
      }
      const front = frontRef(offer, chosen);
      const defaultBranch = front?.kind === 'branch' ? publishedName(front, chosen) : undefined;
      const viewAt = (revision: string, opensOnCommit = false): CodeView => ({
        repository: showing(repository, refs, { defaultBranch, objects }),
        revision,
        opensOnCommit,
      });

      if (selected && !front && hasNothingOn(offer.refs)) {
        const files = await withChosenFiles(repository, selected, account, job);
        const tip = await chosenTip(selected, files);
        const alone = showing(repository, { [`${ORIGIN}HEAD`]: tip }, { objects: files.objects });
        return { repository: alone, revision: tip, opensOnCommit: true };
      }
      if (!offer.refs.some((ref) => ref.revision === offer.revision)) {
        const tip = await resolveRevision(repository, offer.revision);
        if (!front && hasNothingOn(offer.refs)) refs[`${ORIGIN}HEAD`] = tip;
        const published = await commitsWithin(
          quickest(repository, objects),
          Object.values(refs),
          job,
        );
        if (published.has(tip)) return viewAt(tip, true);
      }
      if (!front) {
        const message = `No branch or tag of ${origin.name} is ticked.`;
        throw new TreeringError('not-included', message, 'Tick one under “Branches and tags”.');
      }
      const name = publishedName(front, chosen);
      // If a tag has the same name, the bare name would mean the tag, so use `heads/`.
      const isHidden = front.kind === 'branch' && originRef(`refs/tags/${name}`) in refs;
      return viewAt(isHidden ? `heads/${name}` : name);
    },
  };
}

function hasNothingOn(refs: readonly OfferedRef[]): boolean {
  return refs.every(({ isOnByDefault }) => !isOnByDefault);
}

/** `origin/main` is published as `main`, unless the local one goes in too. */
function publishedName(ref: OfferedRef, chosen: readonly OfferedRef[]): string {
  const bare = ref.name.replace(/^origin\//, '');
  const isTaken = chosen.some(({ kind, name }) => kind === 'branch' && name === bare);
  return ref.kind === 'branch' && !isTaken ? bare : ref.name;
}

/** What went into a repository site and what did not, as sentences. */
export async function describeCode(
  { origin, repository }: Source,
  { view, account }: Outgoing<CodeView>,
  job: Job,
): Promise<string> {
  const { refsIn, unpushedIn } = account;
  const sentences = [`${origin.name} went in with ${describeRefs(refsIn)}.`];
  if (view.opensOnCommit) {
    const tip = await resolveRevision(view.repository, view.revision);
    sentences.push(`It opens on the commit ${shortId(tip)}.`);
  }
  if (unpushedIn.length > 0)
    sentences.push(`Not pushed, and published here: ${say(describeUnpushed(unpushedIn))}`);
  // A branch goes in with all its files, so then list none as left out.
  sentences.push(
    ...describeLeftOut(refsIn.length > 0 ? { ...account, filesOut: [] } : account).map(say),
  );
  const { objects, refs } = view.repository;
  const published = await commitsWithin(objects, Object.values(refs), job);
  const within: OfferedRef[] = [];
  for (const ref of account.refsOut.filter(({ kind }) => kind === 'branch')) {
    if (published.has((await repository.objects.peel(ref.id)) ?? '')) within.push(ref);
  }
  if (within.length > 0)
    sentences.push(
      `The commits of ${describeRefs(within)} went in all the same, in the history of what is ticked.`,
    );
  return sentences.join(' ');
}
