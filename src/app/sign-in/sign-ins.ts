import { isPublicAddress } from '../../base/hosts.ts';
import { parseLocation } from '../../git/forge/location.ts';
import type { SignIn } from '../../git/remote/sign-in.ts';
import { readSignIns, writeSignIns, type SignIns } from '../../library/page/remembered-sign-ins.ts';
import { t } from '../../messages/messages.ts';

const SHORTEST_TOKEN = 26;

/** Sign-ins by origin, which last until the page is closed or reloaded. */
const inMemory = new Map<string, SignIn>();

export function signIns(): SignIns {
  return { ...readSignIns(), ...Object.fromEntries(inMemory) };
}

/** Whether strangers can probably reach it: it is on the open web, and took no sign-in here. */
export function seemsPublic(url: string): boolean {
  return url !== '' && isPublicAddress(url) && !Object.hasOwn(signIns(), new URL(url).origin);
}

export function rememberedOrigins(): string[] {
  return Object.keys(readSignIns());
}

/** Returns the origins that are still remembered. */
export function forgetSignIn(origin: string): string[] {
  const others = Object.entries(readSignIns()).filter(([each]) => each !== origin);
  if (origin in readSignIns()) writeSignIns(Object.fromEntries(others));
  inMemory.delete(origin);
  return rememberedOrigins();
}

export function keepSignIn(origin: string, signIn: SignIn, remember: boolean): void {
  forgetSignIn(origin);
  inMemory.set(origin, signIn);
  if (remember) writeSignIns({ ...readSignIns(), [origin]: signIn });
}

/** Takes any credentials out of a pasted address and into memory, and returns the address tidied. */
export function liftSignIn(pasted: string): string {
  const { address, url, credentials } = parseLocation(pasted);
  const { origin } = new URL(url);
  // Bitbucket and Azure DevOps put a user's name in every address, which must not displace a token.
  const isOnlyName = !credentials?.token && (credentials?.username.length ?? 0) < SHORTEST_TOKEN;
  if (credentials && !(isOnlyName && signIns()[origin])) inMemory.set(origin, credentials);
  return address;
}

export function tokenHint(host: string): string {
  if (host === 'github.com') {
    return t(
      'GitHub takes a personal access token, not your password. Make one under Settings, Developer settings, with read and write access to Contents. To push a change in .github/workflows, it needs Workflows too.',
    );
  }
  if (host.startsWith('gitlab.')) {
    return t(
      'GitLab takes a personal access token. Make one under Edit profile, Access tokens, with the scope write_repository.',
    );
  }
  if (host === 'bitbucket.org')
    return t(
      'Bitbucket takes a token, not your password. With an API token, the user name is your Atlassian account’s email. With a repository’s access token, it is x-token-auth.',
    );
  if (host === 'dev.azure.com' || host.endsWith('.visualstudio.com'))
    return t('Azure DevOps takes a personal access token with the scope Code, and any user name.');
  if (host.endsWith('.googlesource.com'))
    return t(
      'Use the name and password from Generate Password, at the top of the host’s own page.',
    );
  if (host === 'codeberg.org' || host === 'gitea.com') {
    return t(
      'Make a token under Settings, Applications, with read and write access to repositories.',
    );
  }
  return t('The access token or password that you use with git on this host.');
}
