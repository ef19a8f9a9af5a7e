import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';

/** A step of the sample. One with steps of its own is a section, and has no patch. */
export interface Step {
  /** Its place in the outline, such as `3.3.1`. */
  number: string;
  message: string;
  patch: string;
  steps: Step[];
}

/** Reads a folder of step files, nesting them by the numbers their names start with. */
export async function readOutline(folder: string): Promise<Step[]> {
  const names = (await readdir(folder)).filter((name) => name.endsWith('.txt'));
  const steps = await Promise.all(names.map((name) => readStep(folder, name)));
  steps.sort((a, b) => a.number.localeCompare(b.number, 'en', { numeric: true }));

  const outline: Step[] = [];
  for (const step of steps) {
    const section = step.number.split('.').slice(0, -1).join('.');
    const siblings = section ? steps.find(({ number }) => number === section)?.steps : outline;
    if (!siblings) throw new Error(`Sample step ${step.number} needs a section ${section}.`);
    siblings.push(step);
  }
  for (const step of steps) {
    if (step.patch && step.steps.length > 0) {
      throw new Error(`Sample section ${step.number} has a diff. Move it into one of its steps.`);
    }
  }
  return outline;
}

async function readStep(folder: string, name: string): Promise<Step> {
  const number = /^\d+(\.\d+)*(?=-)/.exec(name)?.[0];
  if (!number) throw new Error(`Sample step ${name} needs a name like 2.1-title.txt.`);
  const text = await readFile(join(folder, name), 'utf8');
  const found = text.search(/^diff --git /m);
  const end = found < 0 ? text.length : found;
  return { number, message: `${text.slice(0, end).trim()}\n`, patch: text.slice(end), steps: [] };
}
