// `npm run translate` brings every catalogue up to date. `npm run translate -- es` also starts one.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { poPath, translatedLanguages, updatedPo } from './catalogues.ts';
import { extract, sourcesWithMessages } from './extract.ts';

const { template, faults } = extract(sourcesWithMessages());
if (faults.length > 0) {
  console.error(faults.join('\n'));
  process.exit(1);
}

const asked = Intl.getCanonicalLocales(process.argv.slice(2));
const languages = new Set([...translatedLanguages(), ...asked]);
if (languages.size === 0) console.log('Name a language to start, as in: npm run translate -- es');
for (const language of languages) {
  const path = poPath(language);
  const po = existsSync(path) ? readFileSync(path, 'utf8') : '';
  writeFileSync(path, updatedPo(po, template, language));
  console.log(`Wrote ${path}`);
}
