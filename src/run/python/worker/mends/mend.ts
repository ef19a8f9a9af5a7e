// Where Brython differs from CPython. mends.test.ts has a case for each, and says when Brython has caught up.
import { mendDictionaries } from './dictionaries.ts';
import { mendEncodings } from './encodings.ts';
import { mendErrors } from './errors.ts';
import { mendFormatting } from './formatting.ts';
import { mendGenerators } from './generators.ts';
import { mendHandling } from './handling.ts';
import { mendNames } from './names.ts';
import { mendNumbers } from './numbers.ts';
import { mendPrint } from './print.ts';
import { mendSequences } from './sequences.ts';
import { addShortcuts } from './shortcuts.ts';
import { noteSignatures } from './signatures.ts';
import { mendStatements } from './statements.ts';
import { mendSyntaxErrors } from './syntax.ts';
import { mendText } from './text.ts';
import { mendWhiteSpace } from './white-space.ts';

export function mendBrython(): void {
  addShortcuts();
  mendDictionaries();
  mendEncodings();
  mendErrors();
  mendFormatting();
  mendGenerators();
  mendHandling();
  mendNames();
  mendNumbers();
  mendPrint();
  mendSequences();
  mendStatements();
  mendSyntaxErrors();
  mendText();
  mendWhiteSpace();
  noteSignatures();
}
