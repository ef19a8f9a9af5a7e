import { chromium, type Browser, type LaunchOptions } from 'playwright-core';
import { Failure } from '../failure.ts';
import { findHeadlessShell } from './find-browser.js';

/** Playwright knows where Chrome and Edge are installed on each system. The last is its own Chromium. */
const USUAL: LaunchOptions[] = [{ channel: 'chrome' }, { channel: 'msedge' }, {}];
/** `main.ts` answers signals, and Playwright ends its browser at the exit. */
const SIGNALS = { handleSIGINT: false, handleSIGTERM: false, handleSIGHUP: false };
const HINT = 'Install Chromium, Chrome or Edge, or set CHROMIUM to the path of one.';

export class NoBrowser extends Failure {}

export async function launchBrowser(): Promise<Browser> {
  let executablePath: string | undefined;
  try {
    executablePath = findHeadlessShell();
  } catch (error) {
    throw new Failure((error as Error).message, HINT);
  }
  if (executablePath) {
    return chromium.launch({ ...SIGNALS, executablePath }).catch((error: Error) => {
      throw new Failure(`${executablePath} did not start: ${error.message.split('\n')[0]}`, HINT);
    });
  }
  for (const options of USUAL) {
    const browser = await chromium.launch({ ...SIGNALS, ...options }).catch(() => null);
    if (browser) return browser;
  }
  throw new NoBrowser('No browser was found.', HINT);
}
