import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { GIT_ENV } from '../../src/testing/test-repo.ts';

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** Milliseconds that a shell command takes. Not synchronous, since the git server is in this process. */
export async function timeCommand(command, cwd) {
  const start = performance.now();
  const [code] = await once(
    spawn('sh', ['-c', command], { cwd, env: GIT_ENV, stdio: 'ignore' }),
    'exit',
  );
  if (code !== 0) throw new Error(`Failed: ${command}`);
  return performance.now() - start;
}

/** The page's own clock at the moment that `selector` matches an element holding `text`. */
export function whenShown(page, selector, text = '') {
  return page.evaluate(
    ([wanted, words]) =>
      new Promise((resolve, reject) => {
        const check = () => {
          const alert = document.querySelector('[role=alert]');
          if (alert) reject(new Error(alert.textContent));
          const found = [...document.querySelectorAll(wanted)].some((each) =>
            each.textContent.includes(words),
          );
          if (found) resolve(performance.now());
        };
        new MutationObserver(check).observe(document, {
          subtree: true,
          childList: true,
          characterData: true,
        });
        check();
      }),
    [selector, text],
  );
}

/** Milliseconds from a click on a button to a status that holds `text`. */
export async function timeButton(page, name, text) {
  const control = page.getByRole('button', { name, exact: true });
  await control.click({ trial: true });
  const start = await control.evaluate((element) => (element.click(), performance.now()));
  return (await whenShown(page, '[role=status]', text)) - start;
}

export function printTable(rows) {
  const time = (ms) => (ms === undefined ? '' : `${Math.round(ms).toLocaleString('en')} ms`);
  console.log(
    '| History | What | Treering | Beside | It takes | Ratio |\n|---|---|--:|---|--:|--:|',
  );
  for (const { history, what, ours, beside = '', theirs } of rows) {
    const ratio = theirs ? (ours / theirs).toFixed(1) : '';
    console.log(
      `| ${history} | ${what} | ${time(ours)} | ${beside && `\`${beside}\``} | ${time(theirs)} | ${ratio} |`,
    );
  }
}
