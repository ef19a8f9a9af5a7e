import { ownFile } from '../../base/build.ts';
import { cataloguePath } from '../../messages/catalogue-path.ts';
import { directionOfLanguage } from '../../messages/direction.ts';
import { chooseLanguage, LANGUAGES } from '../../messages/languages.ts';
import { setLanguage, type Catalogue } from '../../messages/messages.ts';
import { loadScriptData } from './load-script.ts';

/** Call it before anything is drawn. If the catalogue cannot be loaded, the page is English. */
export async function loadLanguage(): Promise<void> {
  const asked = new URLSearchParams(location.search).getAll('lang');
  const language = chooseLanguage([...asked, ...navigator.languages], LANGUAGES);
  if (!language) return;
  const path = cataloguePath(language);
  const catalogue = await loadScriptData<Catalogue>(path, ownFile(path));
  if (!catalogue) return;
  setLanguage(language, catalogue);
  // The root keeps the language of the tutorial, which an exported site puts there.
  document.body.lang = language;
  document.body.dir = directionOfLanguage(language);
}
