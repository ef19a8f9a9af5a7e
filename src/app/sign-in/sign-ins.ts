import { parseLocation } from '../../git/forge/location.ts';
import type { SignIn } from '../../git/remote/sign-in.ts';
import { readStored, writeStored } from '../settings/stored.ts';

type SignIns = Record<string, SignIn>;

/** By origin. These end with the page. */
const inMemory = new Map<string, SignIn>();
const remembered = (): SignIns => readStored<SignIns>('sign-ins', {});

export function signIns(): SignIns {
  return { ...remembered(), ...Object.fromEntries(inMemory) };
}

export function rememberedOrigins(): string[] {
  return Object.keys(remembered());
}

/** Returns the origins that are still remembered. */
export function forgetSignIn(origin: string): string[] {
  const others = Object.entries(remembered()).filter(([each]) => each !== origin);
  if (origin in remembered()) writeStored('sign-ins', Object.fromEntries(others));
  inMemory.delete(origin);
  return rememberedOrigins();
}

export function keepSignIn(origin: string, signIn: SignIn, remember: boolean): void {
  forgetSignIn(origin);
  inMemory.set(origin, signIn);
  if (remember) writeStored('sign-ins', { ...remembered(), [origin]: signIn });
}

/** Takes any credentials out of a pasted address and into memory, and returns the address tidied. */
export function liftSignIn(pasted: string): string {
  const { address, url, credentials } = parseLocation(pasted);
  if (credentials) inMemory.set(new URL(url).origin, credentials);
  return address;
}

export function tokenHint(host: string): string {
  if (host === 'github.com') {
    return 'GitHub takes a personal access token, not your password. Make one under Settings, Developer settings, with read and write access to Contents.';
  }
  if (host.startsWith('gitlab.')) {
    return 'GitLab takes a personal access token. Make one under Edit profile, Access tokens, with the scope write_repository.';
  }
  if (host === 'bitbucket.org')
    return 'Bitbucket takes an API token with access to repositories, not your password.';
  if (host === 'codeberg.org' || host === 'gitea.com') {
    return 'Make a token under Settings, Applications, with read and write access to repositories.';
  }
  return 'The access token or password that you use with git on this host.';
}
