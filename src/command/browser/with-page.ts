// Some work needs a browser: running a step, and drawing a cover.
import { setTimeout } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import type { PageSource, PageTasks } from '../../engine/command-page.ts';
import { normalHost } from '../../run/packages/wanted.ts';
import { misuse } from '../arguments.ts';
import { Failure } from '../failure.ts';
import { launchBrowser } from './launch.ts';
import { servePage } from './page-server.ts';

const LONGEST_STEP_MINUTES = 10;

export interface PageOptions {
  source?: PageSource;
  /** Whether a step's code is kept from the network. */
  offline?: boolean;
  /** The address of the host that npm packages may be fetched from. */
  packages?: string;
}

export async function withPage<T>(
  { source, offline, packages }: PageOptions,
  work: (tasks: PageTasks) => Promise<T>,
): Promise<T> {
  const packageHost = packages ? normalHost(packages) : '';
  if (packageHost === null) throw misuse('--packages takes a web address, such as https://esm.sh.');
  const browser = await launchBrowser();
  const server = await servePage(source ?? null);
  try {
    // A proxy that answers nothing also stops sockets, and whatever a worker asks for.
    const { host } = new URL(server.url);
    const bypass = ['<-loopback>', host, packageHost && new URL(packageHost).host]
      .filter(Boolean)
      .join();
    const proxy = offline ? { server: `http://${host}`, bypass } : undefined;
    const page = await browser.newPage({ locale: 'en', proxy });
    await page.goto(`${server.url}?${new URLSearchParams({ packages: packageHost })}`);
    return await work({
      checkStep: (number) => Promise.race([call(page, 'checkStep', number), givingUp(number)]),
      tryChecks: () => call(page, 'tryChecks'),
      cover: (words) => call(page, 'cover', words),
    });
  } finally {
    await browser.close();
    server.close();
  }
}

function call<Name extends keyof PageTasks>(
  page: Page,
  name: Name,
  input?: unknown,
): ReturnType<PageTasks[Name]> {
  return page.evaluate(`treering.tasks.${name}(${JSON.stringify(input)})`).catch((error: Error) => {
    throw new Failure(`The browser stopped: ${error.message.split('\n')[0]}`, 'Try again.');
  }) as ReturnType<PageTasks[Name]>;
}

/** Each run has a time limit of its own. This one is for a browser that no longer answers. */
async function givingUp(number: string): Promise<never> {
  await setTimeout(LONGEST_STEP_MINUTES * 60_000, null, { ref: false });
  throw new Failure(
    `The browser did not finish step ${number} in ${LONGEST_STEP_MINUTES} minutes.`,
  );
}
