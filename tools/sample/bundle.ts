import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'yaml';
import { readCatalogue, translatedLanguages } from '../translations/catalogues.ts';
import { objectWriter, type ObjectWriter } from './object-writer.ts';
import { readOutline, type Step } from './read-outline.ts';
import { translateSteps, type Translation } from './translate.ts';
import { writeHistory } from './write-history.ts';

interface Tag {
  name: string;
  step: string;
  message: string;
}

/** Builds a sample tutorial as a v2 git bundle. The same sources give the same bytes. */
export async function buildSampleBundle(folder = 'sample', language = 'en'): Promise<Uint8Array> {
  // Start from the working folder: Vite runs its config from a temporary file, so `import.meta.url`
  // is no help.
  const source = join(process.cwd(), folder);
  const gitdir = await mkdtemp(join(tmpdir(), 'treering-sample-'));
  try {
    const writer = objectWriter(gitdir);
    const refs = await writeRefs(writer, source, await readSteps(source, language));
    const lines = [...refs].map(([name, oid]) => `${oid} ${name}\n`);
    const header = Buffer.from(`# v2 git bundle\n${lines.join('')}\n`);
    return new Uint8Array(Buffer.concat([header, await writer.pack()]));
  } finally {
    await rm(gitdir, { recursive: true, force: true });
  }
}

export async function readSteps(source: string, language: string): Promise<Step[]> {
  const steps = await readOutline(join(source, 'steps'));
  if (language === 'en') return steps;
  const text = await readFile(join(source, 'translations', `${language}.yaml`), 'utf8');
  const names = translatedLanguages().includes(language) ? readCatalogue(language) : {};
  return translateSteps(steps, parse(text) as Translation, names);
}

async function writeRefs(
  writer: ObjectWriter,
  source: string,
  outline: Step[],
): Promise<Map<string, string>> {
  const main = await writeHistory(writer, outline, 'main');
  const linear = await writeHistory(writer, outline, 'linear');
  const refs = new Map([
    ['HEAD', main.tip],
    ['refs/heads/main', main.tip],
    ['refs/heads/linear', linear.tip],
  ]);

  const tags = JSON.parse(await readFile(join(source, 'tags.json'), 'utf8')) as Tag[];
  for (const { name, step, message } of tags) {
    const commit = main.commits.get(step);
    if (!commit) throw new Error(`Sample tag ${name} names step ${step}, which does not exist.`);
    refs.set(`refs/tags/${name}`, await writer.tag(name, commit, message));
  }
  return refs;
}
