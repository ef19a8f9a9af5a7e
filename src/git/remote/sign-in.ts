import { toBase64, utf8 } from '../../base/bytes.ts';
import type { Credentials } from '../forge/location.ts';

export interface SignIn extends Credentials {
  /** The one proxy that the user, having been warned, lets this pass through. */
  trustedProxy?: string;
}

export function authorization({ username, token }: Credentials): Record<string, string> {
  return { Authorization: `Basic ${toBase64(utf8(`${username}:${token}`))}` };
}

/**
 * Atlassian's API wants the account's email with an API token, and its git server a fixed name. The prefix is from
 * https://community.atlassian.com/forums/Bitbucket-questions/Can-we-confirm-BitBucket-s-token-prefixes/qaq-p/3093481
 */
const ATLASSIAN_TOKEN = 'ATAT';

export function gitAuthorization({ username, token }: Credentials): Record<string, string> {
  const isForApi = token.startsWith(ATLASSIAN_TOKEN) && username.includes('@');
  return authorization({ username: isForApi ? 'x-bitbucket-api-token-auth' : username, token });
}
