import type { RepositoryInfo } from '../../../engine/repository-session.ts';
import type { Range } from '../../../git/forge/page-range.ts';
import type { Editing } from '../editing.svelte.ts';

/** What the bar above the editor is given, for a lesson and for a history alike. */
export interface BarProps {
  editing: Editing;
  info: RepositoryInfo;
  range: Range;
  refresh: () => Promise<void>;
}
