import type { FileSet } from '../../exercise/runnable.ts';
import { ANSWER, byPath, filesIn, isOfStart } from '../../outline/kept-set/layout.ts';

/** The files of a step that stands alone, as they run: its start, with its answer laid over that. */
export function withAnswerOnTop(set: FileSet): FileSet {
  const kept = byPath(set.files);
  const files = byPath([...set.files.filter(isOfStart), ...filesIn(ANSWER, set.files)]);
  return {
    ...set,
    files: [...files.values()],
    read: (file) => set.read(kept.get(ANSWER + file.path) ?? file),
  };
}
