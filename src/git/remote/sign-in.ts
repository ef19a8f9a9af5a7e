import { toBase64, utf8 } from '../../base/bytes.ts';
import type { Credentials } from '../forge/location.ts';

export interface SignIn extends Credentials {
  /** The one proxy that the user, having been warned, lets this pass through. */
  trustedProxy?: string;
}

export function authorization({ username, token }: Credentials): Record<string, string> {
  return { Authorization: `Basic ${toBase64(utf8(`${username}:${token}`))}` };
}
