import { execFile } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { GIT_ENV } from '../../src/testing/test-repo.ts';

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** The browser is still tidying up for a moment after its turn, which would slow the command. */
const SETTLING_MS = 300;

/**
 * Milliseconds that a command takes by the shell's own clock, which leaves out starting the shell.
 * Not synchronous, since the git server is in this process.
 */
export async function timeCommand(command, cwd) {
  await setTimeout(SETTLING_MS);
  const script = `TIMEFORMAT=%3R; time { ${command}; } >/dev/null 2>&1`;
  const { stderr } = await promisify(execFile)('bash', ['--norc', '-c', script], {
    cwd,
    env: GIT_ENV,
  });
  return Number(stderr) * 1000;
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

/** Milliseconds from a click on a button to an element that holds `text`. */
export async function timeButton(page, name, text, selector = '[role=status]') {
  const control = page.getByRole('button', { name, exact: true });
  await control.click({ trial: true });
  const start = await control.evaluate((element) => (element.click(), performance.now()));
  return (await whenShown(page, selector, text)) - start;
}

function amount(value, unit) {
  if (value === undefined) return '';
  if (unit === 'MB') return `${value.toFixed(value < 10 ? 1 : 0)} MB`;
  if (unit === 'bytes') return `${Math.round(value / 1000).toLocaleString('en')} KB`;
  return `${Math.round(value).toLocaleString('en')} ms`;
}

export const TABLE_HEAD =
  '| History | What | Treering | Beside | It takes | Ratio |\n|---|---|--:|---|--:|--:|';

export function printRows(rows) {
  for (const { history, what, unit, ours, beside = '', theirs } of rows) {
    const ratio = theirs ? (ours / theirs).toFixed(ours < theirs ? 2 : 1) : '';
    const cells = [history, what, amount(ours, unit), beside, amount(theirs, unit), ratio];
    console.log(`| ${cells.join(' | ')} |`);
  }
}
