// The tokens that the user asked to have remembered, by the origin that they are for.
import { isSharedOrigin } from '../../base/hosts.ts';
import type { SignIn } from '../../git/remote/sign-in.ts';
import { readStored, removeStored, writeStored } from './local.ts';

export type SignIns = Record<string, SignIn>;

const NAME = 'sign-ins';
const IN_TAB = `treering.${NAME}`;

/** Every page of an origin can read its localStorage, on any later day. */
export const lastsForTab = (): boolean => isSharedOrigin(location.href);

export function readSignIns(): SignIns {
  const onDevice = readStored<SignIns>(NAME, {});
  if (!lastsForTab()) return onDevice;
  const all = { ...onDevice, ...readInTab() };
  // An earlier version kept them on the device.
  if (Object.keys(onDevice).length > 0) writeSignIns(all);
  return all;
}

export function writeSignIns(signIns: SignIns): void {
  if (!lastsForTab()) {
    writeStored(NAME, signIns);
    return;
  }
  removeStored(NAME);
  try {
    sessionStorage.setItem(IN_TAB, JSON.stringify(signIns));
  } catch {
    // Where storage is blocked, they last as long as the page.
  }
}

function readInTab(): SignIns {
  try {
    return JSON.parse(sessionStorage.getItem(IN_TAB) ?? '{}') as SignIns;
  } catch {
    return {};
  }
}
