// `npm run translate` brings every catalogue up to date. `npm run translate -- es` also starts one.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { englishOf, parseCatalogue, poPath, translatedLanguages, updatedPo } from './catalogues.ts';
import { extract } from './extract.ts';
import { sourcesWithMessages } from './sources.ts';

const { template, faults } = extract(sourcesWithMessages());
if (faults.length > 0) {
  console.error(faults.join('\n'));
  process.exit(1);
}

const all = englishOf(template).length;
const asked = Intl.getCanonicalLocales(process.argv.slice(2));
const languages = new Set([...translatedLanguages(), ...asked]);
if (languages.size === 0) console.log('Name a language to start, as in: npm run translate -- es');
for (const language of languages) {
  const path = poPath(language);
  const po = existsSync(path) ? readFileSync(path, 'utf8') : '';
  const updated = updatedPo(po, template, language);
  writeFileSync(path, updated);
  const empty = all - Object.keys(parseCatalogue(updated, path)).length;
  console.log(`${path}: ${empty} of ${all} messages are still empty.`);
}
