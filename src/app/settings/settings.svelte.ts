import { message } from '../../messages/messages.ts';
import { normalHost } from '../../run/packages/wanted.ts';
import { readStored, writeStored } from '../../library/page/local.ts';

export const PUBLIC_PROXY = 'https://cors.isomorphic-git.org';
export const PUBLIC_PACKAGE_HOST = 'https://esm.sh';
export const BAD_PACKAGE_HOST = {
  message: message('That is not a package host’s address.'),
  hint: message('It starts with https://, and has no ? or # in it.'),
};

const DEFAULTS = {
  /** Empty means the class's language, or else the browser's. */
  language: '',
  proxy: '',
  sideBySide: false,
  ignoreSpacing: false,
  name: '',
  email: '',
  /** Empty means `PUBLIC_PACKAGE_HOST`. */
  packageHost: '',
  agreedPackageHosts: [] as string[],
};
type Settings = typeof DEFAULTS;

export const settings: Settings = $state(readStored('settings', DEFAULTS));

/** Only what changed is written, so that another tab's choices stay. */
export function changeSettings(change: Partial<Settings>): boolean {
  Object.assign(settings, change);
  return writeStored('settings', { ...readStored('settings', DEFAULTS), ...change });
}

export function packageHost(): string {
  return normalHost(settings.packageHost) ?? PUBLIC_PACKAGE_HOST;
}

export function identity(): { name: string; email: string } {
  return { name: settings.name, email: settings.email };
}
