import { cpSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { CATALOGUE_PARTS, cataloguePath } from '../src/messages/catalogue-path.ts';
import { staticServer } from '../src/testing/servers.ts';
import { inTestLanguage as xa } from '../tools/translations/test-language.ts';
import { button, download, expect, link, step, test, unzipped } from './support/fixtures.ts';
import { write } from './support/learner.ts';
import { translatedBut } from './support/untranslated.ts';

// The lesson's words are no English, so that none of them can hide a word of Treering's.
const RIGHT = 'zed = 2\nprint(zed + 3)\n';
const STEPS = [
  ['Lorem', 'Ipsum.\n\n> [!HINT] Hint 1\n> Dolor.\n\n```check\ncontains: 5\n```', RIGHT],
  ['Amet', '```check\nteacher: Elit?\n```', `${RIGHT}print(7)\n`],
];
const LESSONS_OWN = 'lorem ipsum dolor amet elit zed zod print main.py Ada Test';
const PYTHONS_OWN =
  'NameError: name is not defined. Did you mean? Traceback (most recent call last): File line in module';
/** Of keys, files, paper and languages. */
const NAMES =
  'Treering Alt Up Down Delete zip bundle index.html Letter English Español Français Português';
/** The browser writes dates, and has no accented ones. */
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec';
const expectTranslated = translatedBut([LESSONS_OWN, PYTHONS_OWN, NAMES, MONTHS].join());

test('a learner and a teacher meet no word that missed the catalogue', async ({
  page,
  app,
  git,
}) => {
  const repo = git.repo('lorem');
  for (const [title, prose, code] of STEPS)
    repo.commit(`${title}\n\n${prose}`, { 'main.py': code });
  const address = `${app.url}?lang=en-XA&repo=${repo.url}`;
  const press = (name, scope = page) => button(scope, xa(name)).click();
  const seen = async (view, locator) => {
    await expect(locator.first()).toBeVisible();
    await expectTranslated(page, view);
  };
  const check = async (code, verdict) => {
    await write(page, 'main.py', code);
    await press('Check');
    await seen(verdict, page.locator(`[data-check=${verdict}]`));
  };

  await page.goto(`${app.url}?lang=en-XA`);
  await seen('start page', button(page, xa('Open')));
  await page.goto(address);
  await seen('reader', step(page, 1));

  await page.goto(`${address}&view=edit`);
  await seen('editor', page.getByRole('region', { name: xa('Preview') }));
  await press('Edit a file');
  await seen('a file', page.getByRole('textbox', { name: 'main.py' }));
  await press('Add step');
  await seen('a new step', page.getByRole('option', { name: xa('Untitled step') }));
  await press('Undo');
  await expect(page.getByRole('option', { name: xa('Untitled step') })).toBeHidden();

  await page.goto(`${address}&view=export`);
  const site = unzipped(await download(page, xa('Download site')));
  await page.goto(`${address}&view=give`);
  await page.getByLabel(xa('Name of the class')).fill('Ipsum');
  await press('Print worksheet');
  await seen('worksheet', page.locator('.print-view [aria-busy=false]'));
  await press('Close');
  const school = await staticServer(unzipped(await download(page, xa('Download classroom pack'))));
  await seen('giving', page.getByRole('status'));

  await page.goto(`${school.url}?lang=en-XA`);
  await seen('pack', link(page, 'lorem'));
  await link(page, 'lorem').click();
  await press('Type my name');
  await page.keyboard.type('Ada');
  await write(page, 'main.py', 'zed = 2\nprint(zod)');
  await press('Run');
  await seen('an error', page.getByRole('log').getByText('NameError'));
  await check('zed = 2\nprint(zed)', 'failed');
  await press('Hint');
  await press('Step through', page.locator('[data-check]'));
  await seen('Step through', page.getByRole('dialog').locator('[aria-current]'));
  await page.keyboard.press('Escape');
  await expect(button(page.locator('[data-check]'), xa('Step through'))).toBeFocused();
  await check(RIGHT, 'passed');
  await press('Next');
  await expect(step(page, 2)).toBeVisible();
  await check(`${RIGHT}print(7)`, 'unsure');
  const work = await download(page, xa('Download my work'));
  await expectTranslated(page, 'handing in');
  await school.stop();

  await page.goto(`${app.url}?lang=en-XA`);
  await seen('library', link(page, xa('Continue')));
  await page.getByLabel(xa('Import')).setInputFiles([work, work]);
  const table = page.getByRole('table', { name: xa('Class') });
  await seen('class', table.getByText(xa('Passed')));
  await table.getByText(xa('Passed')).first().click();
  await seen('an answer', page.getByRole('dialog').getByLabel(xa('Comment')));

  await page.goto(`${app.url}?lang=en-XA`);
  await press('New lesson');
  await seen('lesson editor', button(page, xa('Git tools')));
  await page.getByText(xa('What counts as right')).click();
  await seen('checks', button(page, xa('Suggest from my code')));

  // A site carries only the real languages.
  for (const path of CATALOGUE_PARTS.map((part) => cataloguePath('en-XA', part)))
    cpSync(`dist/${path}`, `${site}/${path}`);
  await page.goto(`${pathToFileURL(`${site}/index.html`)}?lang=en-XA`);
  await seen('site', button(step(page, 1), xa('Result')));
});
