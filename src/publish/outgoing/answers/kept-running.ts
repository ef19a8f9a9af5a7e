import { isComponent, isPython, isScript, isWebPage } from '../../../run/languages.ts';
import { mendMarkup } from './mend-markup.ts';
import { mendProgram } from './mend-program.ts';

/** A file that has lost an answer's lines, with what cannot run without them turned into comments. */
export async function keptRunning(path: string, authors: string, trimmed: string): Promise<string> {
  if (isWebPage(path) || isComponent(path)) return mendMarkup(path, { authors, trimmed });
  if (!isPython(path) && !isScript(path)) return trimmed;
  return (await mendProgram(path, { authors, trimmed })).text;
}
