// What leaves Marking. Each function returns a sentence that says what it saved.
import { marksFor } from '../../exercise/marking/given-marks.ts';
import { marksCsv } from '../../exercise/marking/marks-csv.ts';
import type { Sheet } from '../../exercise/marking/sheet.ts';
import { MARKS_EXTENSION, writeMarks } from '../../exercise/marks.ts';
import { t } from '../../messages/messages.ts';
import { compress, ZipWriter } from '../../publish/zip/zip-writer.ts';
import { fileName, saveFile } from '../ui/save-file.ts';
import type { Marking } from './marking.svelte.ts';

/** In any language, since Import finds such a file in a zip or a folder by this word. */
const FILE_TITLE = 'marks';

export function downloadMarks(sheet: Sheet, { verdicts, markOf }: Marking): string {
  const csv = marksCsv(sheet, { verdictOf: verdicts.of, markOf }, navigator.language);
  const file = saveFile(new Blob([csv], { type: 'text/csv;charset=utf-8' }), t('Marks'), 'csv');
  return t('Saved {file}.', { file });
}

export function handBack(sheet: Sheet, { markOf }: Marking): string {
  const zip = new ZipWriter();
  const made = Date.now();
  const names = new Set<string>();
  for (const [at, { label }] of sheet.rows.entries()) {
    const marks = marksFor(sheet, at, markOf, made);
    if (!marks) continue;
    let name = fileName(FILE_TITLE, MARKS_EXTENSION, label);
    // Names that differ only in punctuation give one file name.
    for (let n = 2; names.has(name); n++)
      name = fileName(FILE_TITLE, MARKS_EXTENSION, `${n} ${label}`);
    names.add(name);
    zip.add(name, compress(writeMarks(marks)));
  }
  return t(
    'Saved {file}, with {n, plural, one {a file for # learner} other {a file for each of # learners}}. Unzip it, and give each learner their own to import.',
    { file: saveFile(zip.finish(), t('Marks to hand back'), 'zip'), n: names.size },
  );
}
