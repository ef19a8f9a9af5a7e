// From a name in the search box to the steps that add or remove it.
import { timeCommand, whenShown } from './measure.ts';
import { firstStep } from './opening.ts';

/** The page and its worker are new, and have read no file but the first step's. */
export async function measureSearch({ storedPage, address, repo, range, name }) {
  const page = await storedPage();
  await firstStep(page, address);
  const box = page.getByRole('searchbox', { name: 'Search' });
  await box.click();
  const inCode = '[aria-label="In the code"]';
  const shown = Promise.all([
    whenShown(page, `${inCode} a`),
    whenShown(page, `${inCode} [role=status]`, 'in the code'),
  ]);
  const start = await box.evaluate((input, text) => {
    input.value = text;
    const now = performance.now();
    input.dispatchEvent(new Event('input', { bubbles: true }));
    return now;
  }, name);
  const [first, all] = await shown;
  const quoted = `'${name.replaceAll("'", "'\\''")}'`;
  const log = {
    beside: '`git log -S`',
    theirs: await timeCommand(`git log -S${quoted} ${range} --`, repo.path),
  };
  return [
    { what: `Search the code for \`${name}\`: first match`, ours: first - start, ...log },
    { what: `Search the code for \`${name}\`: all matches`, ours: all - start, ...log },
  ];
}
