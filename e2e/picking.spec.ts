import { expectRows, fileBox } from './support/editor.ts';
import {
  button,
  download,
  expect,
  expectAccessible,
  link,
  paste,
  test,
} from './support/fixtures.ts';
import { check, editor, write } from './support/learner.ts';

const exercise = (folder, name, answer, result) => ({
  [`${folder}/README.md`]: `# ${name}\n\nFinish \`${name}\`.\n`,
  [`${folder}/${name}.js`]: 'module.exports = () => {};\n',
  [`${folder}/${name}.spec.js`]: `test.skip('three', () => expect(require('./${name}')(3)).toBe(${result}));\n`,
  [`${folder}/solution/${name}-solution.js`]: `module.exports = (n) => ${answer};\n`,
});

test('an exercise is done, picked, edited and given to a class', async ({ page, app, git }) => {
  const repo = git.repo('sums');
  repo.commit('All of it', {
    ...exercise('01_twice', 'twice', 'n * 2', 6),
    ...exercise('02_half', 'half', 'n / 2', 1.5),
    ...exercise('03_square', 'square', 'n * n', 9),
  });
  await page.goto(app.url);
  await paste(page, repo.url);
  await expect(editor(page, 'twice.js')).toBeVisible();
  await check(page, 'failed', '1 of 1 test failed');
  await write(page, 'twice.js', 'module.exports = (n) => n + n;');
  await check(page, 'passed');

  await button(page, 'For teachers').click();
  await link(page, 'Pick lessons').click();
  await page.getByRole('checkbox', { name: /square/i }).check();
  await expectAccessible(page);
  await button(page, 'Make my copy').click();
  await expectRows(page, [/square/i]);
  await fileBox(page, 'square.js').press('ControlOrMeta+a');
  await page.keyboard.insertText('// Over to you');
  await link(page, 'Give it to a class').click();
  await page.getByRole('radio', { name: 'Left out' }).check();
  const file = await download(page, 'Download class file');

  await page.goto(app.url);
  await page.getByLabel('Import', { exact: true }).setInputFiles(file);
  await expect(button(page, 'For teachers')).toBeVisible();
  await expect(editor(page, 'square.js')).toHaveText('// Over to you');
  await write(page, 'square.js', 'module.exports = (n) => n ** 2;');
  await check(page, 'passed');
});
