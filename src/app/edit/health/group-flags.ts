import type { EditorRow } from '../../../engine/editor/editor-views.ts';
import type { Flag } from '../../../rewrite/health/flag.ts';

/** One trouble, as the first step that has it shows it, and all the steps that do. */
export interface FlagGroup {
  flag: Flag;
  first: string;
  keys: string[];
}

export function groupFlags(rows: readonly EditorRow[], flags: Record<string, Flag[]>): FlagGroup[] {
  const groups = new Map<string, FlagGroup>();
  for (const { key } of rows) {
    for (const flag of flags[key] ?? []) {
      const group = groups.get(flag.id) ?? { flag, first: key, keys: [] };
      group.keys.push(key);
      groups.set(flag.id, group);
    }
  }
  return [...groups.values()];
}
