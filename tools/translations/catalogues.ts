import { readdirSync, readFileSync } from 'node:fs';
import PO from 'pofile';
import type { Catalogue } from '../../src/messages/messages.ts';
import { faultsOfTranslation } from './faults.ts';

const FOLDER = 'src/messages';

export function poPath(language: string): string {
  return `${FOLDER}/${language}.po`;
}

export function translatedLanguages(): string[] {
  const names = readdirSync(FOLDER).filter((name) => name.endsWith('.po'));
  return names.map((name) => name.slice(0, -'.po'.length));
}

/** Every message of a gettext template. */
export function englishOf(template: string): string[] {
  return PO.parse(template).items.map(({ msgid }) => msgid);
}

/** The finished translations in a PO file. Throws if one is invalid. */
export function parseCatalogue(po: string, path: string): Catalogue {
  const catalogue: Catalogue = {};
  for (const { msgid, msgstr, flags, obsolete } of PO.parse(po).items) {
    const [translated] = msgstr;
    if (!translated || flags.fuzzy || obsolete) continue;
    const [fault] = faultsOfTranslation(msgid, translated);
    if (fault) throw new Error(`${path}: "${translated}" ${fault}`);
    catalogue[msgid] = translated;
  }
  return catalogue;
}

export function readCatalogue(language: string): Catalogue {
  const path = poPath(language);
  return parseCatalogue(readFileSync(path, 'utf8'), path);
}

/** A PO file with the template's messages. A translation that is no longer used is kept, as obsolete. */
export function updatedPo(po: string, template: string, language: string): string {
  const file = PO.parse(po);
  const earlier = new Map(file.items.map((item) => [item.msgid, item]));
  const items = PO.parse(template).items.map((fresh) => {
    const item = earlier.get(fresh.msgid) ?? fresh;
    earlier.delete(fresh.msgid);
    // Drop line numbers: they change with every edit, and for a component they refer to its
    // compiled code.
    item.references = [...new Set(fresh.references.map((place) => place.replace(/:\d+$/, '')))];
    item.obsolete = false;
    return item;
  });
  const unused = [...earlier.values()].filter((item) => item.msgstr[0]);
  for (const item of unused) item.obsolete = true;
  file.items = [...items, ...unused];
  file.headers.Language = language;
  file.headers['Content-Type'] = 'text/plain; charset=UTF-8';
  return file.toString();
}
