// Some work needs a browser: running a step, and drawing a cover.
import type { Page } from 'playwright-core';
import type { PageSource, PageTasks } from '../../engine/command-page.ts';
import { Failure } from '../failure.ts';
import { launchBrowser } from './launch.ts';
import { servePage } from './page-server.ts';

export interface PageOptions {
  source?: PageSource;
  /** Whether a step's code is kept from the network. */
  isOffline?: boolean;
}

export async function withPage<T>(
  { source, isOffline }: PageOptions,
  work: (tasks: PageTasks) => Promise<T>,
): Promise<T> {
  const browser = await launchBrowser();
  const server = await servePage(source ?? null);
  try {
    // A proxy that answers nothing also stops sockets, and whatever a worker asks for.
    const { host } = new URL(server.url);
    const proxy = isOffline
      ? { server: `http://${host}`, bypass: `<-loopback>,${host}` }
      : undefined;
    const page = await browser.newPage({ locale: 'en', proxy });
    await page.goto(server.url);
    return await work({
      checkStep: (number) => call(page, 'checkStep', number),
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
