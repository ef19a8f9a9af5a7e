import { readCatalogue } from '../tools/translations/catalogues.ts';
import { button, download, expect, link, test } from './support/fixtures.ts';

/** What a catalogue lacks is said in English. */
const wordsIn = (language) =>
  new Proxy(readCatalogue(language), { get: (all, english) => all[english] ?? english });

test.use({ locale: 'es-MX' });

test('the browser, Settings, an address and a class each choose the language', async ({
  page,
  app,
  browser,
}) => {
  const [es, ar] = ['es', 'ar'].map(wordsIn);
  const choose = (on, words, tag) =>
    on.getByRole('dialog').getByLabel(words.Language).selectOption(tag);
  await page.goto(app.url);
  await page.getByRole('textbox', { name: es.Repository }).fill('half typed');
  await button(page, es.Settings).click();
  await choose(page, es, 'ar');
  await expect(page.getByRole('dialog', { name: ar.Settings })).toHaveCSS('direction', 'rtl');
  await button(page, ar.Close).click();
  await expect(page.getByRole('textbox', { name: ar.Repository })).toHaveValue('half typed');

  // An address outranks Settings, and its language goes along.
  await page.goto(`${app.url}?lang=es`);
  await button(page, es['Learn some Python']).click();
  await expect(page).toHaveURL(/repo=sample-python-es&lang=es/);
  await expect(page.locator('[data-step="1"]')).toContainText('Hola desde el bosque');
  await link(page, 'Treering').click();
  await link(page, es['Give lessons to a class']).click();
  await page.getByRole('checkbox', { name: 'Python' }).check();
  await page.getByLabel(es['Language of the class']).selectOption('ar');
  const file = await download(page, es['Download class file']);

  const pupil = await browser.newPage({ locale: 'en', serviceWorkers: 'block' });
  await pupil.goto(app.url);
  await pupil.getByLabel('Import').setInputFiles(file);
  await expect(button(pupil, ar.Settings)).toBeVisible();
  await pupil.goto(app.url);
  // A sentence is copied without the invisible marks round its values.
  await pupil.locator('li p').filter({ hasText: '\u2068' }).first().selectText();
  await pupil.keyboard.press('Control+c');
  const box = pupil.getByRole('textbox', { name: ar.Repository });
  await box.press('Control+v');
  await expect(box).toHaveValue(/^[^\u2068\u2069]+$/);
  await button(pupil, ar.Settings).click();
  await choose(pupil, ar, 'en');
  await expect(pupil.getByRole('dialog', { name: 'Settings' })).toHaveCSS('direction', 'ltr');
  await pupil.close();
});
