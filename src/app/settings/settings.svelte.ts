import { readStored, writeStored } from './stored.ts';

export const PUBLIC_PROXY = 'https://cors.isomorphic-git.org';

const DEFAULTS = { proxy: '', sideBySide: false, ignoreSpacing: false, name: '', email: '' };
type Settings = typeof DEFAULTS;

export const settings: Settings = $state(readStored('settings', DEFAULTS));

/** Only what changed is written, so that another tab's choices stay. */
export function changeSettings(change: Partial<Settings>): boolean {
  Object.assign(settings, change);
  return writeStored('settings', { ...readStored('settings', DEFAULTS), ...change });
}

export function identity(): { name: string; email: string } {
  return { name: settings.name, email: settings.email };
}
