import type { Range } from '../../git/forge/page-range.ts';
import type { DraftSummary } from '../../library/drafts.ts';
import type { RepositoryInfo } from '../../engine/repository-session.ts';
import { isLessonItself } from '../../library/repo-address.ts';
import { message, type Message } from '../../messages/messages.ts';
import type { Address } from '../routing/address.ts';

export interface ViewLink {
  label: Message;
  view: string;
  /** What changes in the address besides. */
  change: Partial<Address>;
}

/** Leaves behind all that was chosen for the present range. */
export function rangeAddress({ to, from }: Range): Partial<Address> {
  return {
    to,
    from,
    structure: '',
    sections: '',
    housekeeping: '',
    range: '',
    branch: '',
    draft: '',
  };
}

function isReadOrExport(view: string): boolean {
  return view === '' || view === 'read' || view === 'export';
}

/** What the workspace shows. This is the one place where a lesson with no git differs from a history. */
export interface Layout {
  views: ViewLink[];
  /** Whether a history is behind the steps, with ranges to choose and edits that it may lack. */
  hasHistory: boolean;
  /** Whether the draft is what is read and exported. */
  wantsDraft: boolean;
  /** The view that Continue leads back to. */
  resumesIn: string;
}

/** `draft` is that of the present range. */
export function layoutOf(
  address: Address,
  { traits, localBranches, isHandIn, hasReleases }: RepositoryInfo,
  draft: DraftSummary | undefined,
): Layout {
  const { repo, to, view } = address;
  if (isHandIn) return { views: [], hasHistory: false, wantsDraft: false, resumesIn: '' };
  // A saved branch outlives the draft that made it.
  const views = traits.isWrittenHere
    ? lessonLinks(address, draft?.savedAs?.branch ?? localBranches[0])
    : historyLinks(address, draft, hasReleases);
  if (isLessonItself(repo, to)) {
    const resumesIn = view === 'edit' ? view : '';
    return { views, hasHistory: false, wantsDraft: isReadOrExport(view), resumesIn };
  }
  const wantsDraft = isReadOrExport(view) && address.draft !== '';
  return { views, hasHistory: true, wantsDraft, resumesIn: '' };
}

function historyLinks(
  address: Address,
  draft: DraftSummary | undefined,
  hasReleases: boolean,
): ViewLink[] {
  const shown = { draft: draftPart(address, draft) };
  const saved = { draft: '' };
  const versions = { label: message('Versions'), view: 'versions', change: saved };
  return [
    { label: message('Read'), view: '', change: shown },
    { label: message('Edit'), view: 'edit', change: saved },
    { label: message('History'), view: 'history', change: saved },
    ...(hasReleases || address.view === versions.view ? [versions] : []),
    { label: message('Export'), view: 'export', change: shown },
  ];
}

function draftPart(address: Address, draft: DraftSummary | undefined): string {
  if (isReadOrExport(address.view)) return address.draft;
  // The first edit may not have been sent yet. If there is none, the part is dropped on arrival.
  if (address.view === 'edit') return '1';
  return draft && draft.standing !== 'unedited' ? '1' : '';
}

/** A lesson has a history only once it has been saved as a branch, and is always edited as itself. */
function lessonLinks({ repo, to }: Address, savedAs: string | undefined): ViewLink[] {
  const itself = rangeAddress({ to: '', from: '' });
  const links: ViewLink[] = [
    { label: message('Read'), view: '', change: itself },
    { label: message('Edit'), view: 'edit', change: itself },
  ];
  if (!isLessonItself(repo, to)) {
    links.push({ label: message('History'), view: 'history', change: {} });
  } else if (savedAs) {
    const change = rangeAddress({ to: savedAs, from: '' });
    links.push({ label: message('History'), view: 'history', change });
  }
  return [...links, { label: message('Export'), view: 'export', change: itself }];
}
