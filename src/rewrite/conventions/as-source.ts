import type { Identity } from '../../git/raw-commit.ts';
import type { DraftContext } from '../draft/draft-context.ts';
import { allSteps, type Position } from '../draft/draft.ts';
import { writeDraft, type Written } from '../draft/write-draft.ts';
import { untouchedStart } from './as-read.ts';
import { layOutGitorial } from './gitorial.ts';
import { withHeadingPictures } from './heading-pictures.ts';
import type { Layout } from './layout.ts';
import { layOutNumbered } from './numbered.ts';
import { layOutLessons, layOutReleases, layOutTagged } from './ref-sections.ts';
import { layOutTortilla } from './tortilla.ts';

export interface WrittenAsSource extends Written {
  positions: ReadonlyMap<string, Position>;
}

async function layOut({ draft, replayer: { store } }: DraftContext): Promise<Layout> {
  switch (draft.convention) {
    case 'gitorial':
      return layOutGitorial(draft.steps, store);
    case 'tortilla':
      return layOutTortilla(draft.steps, store, draft.sourceTip);
    case 'numbered':
      return layOutNumbered(draft.steps);
    case 'tags':
      return layOutTagged(draft.steps);
    case 'releases':
      return layOutReleases(draft.steps);
    case 'branches':
      return layOutLessons(draft.steps, store);
    default:
      return { commits: draft.steps.map((step) => [step]) };
  }
}

/** What the author should know before saving: where the convention cannot hold the draft. */
export async function conventionNotes(context: DraftContext): Promise<string[]> {
  const { count } = await untouchedStart(context.draft);
  if (count === context.draft.steps.length) return [];
  return (await layOut(context)).notes ?? [];
}

/** Writes a draft in its source's convention. The steps ahead of the first edit stay as they are. */
export async function writeAsSource(
  context: DraftContext,
  identity: Identity,
): Promise<WrittenAsSource> {
  const { draft } = context;
  const layout = await layOut(context);
  const { commits, positions = new Map() } = layout;
  const files = await withHeadingPictures(context, layout);
  const { count, tip } = await untouchedStart(draft);
  const script = { onto: tip, steps: commits.slice(count).flat(), files };
  const form = draft.convention === 'markers' ? 'markers' : 'merges';
  const written = await writeDraft(context, form, identity, { script });
  for (const { key, source } of allSteps(draft.steps.slice(0, count))) {
    if (source) written.commits.set(key, source);
  }
  return { ...written, positions };
}
