import { toBase64, utf8 } from '../../base/bytes.ts';
import { TreeringError } from '../../base/errors.ts';
import type { Credentials } from '../forge/location.ts';
import type { Reply } from './http.ts';

export interface SignIn extends Credentials {
  /** The one proxy that the user, having been warned, lets this pass through. */
  trustedProxy?: string;
}

export function authorization({ username, token }: Credentials): Record<string, string> {
  return { Authorization: `Basic ${toBase64(utf8(`${username}:${token}`))}` };
}

/** Turns a 401 or 403 into a request to sign in at the repository's own origin. */
export function checkSignIn(
  reply: Reply & { authorization: Record<string, string>; proxy?: string },
  url: string,
): void {
  if (reply.status !== 401 && reply.status !== 403) return;
  const { host, origin } = new URL(url);
  const detail = { signInAt: origin, proxy: reply.proxy };
  const sent = reply.authorization.Authorization;
  if (!sent) {
    const message = `${host} asks you to sign in.`;
    const hint = 'The repository may be private, or its address may be misspelled.';
    throw new TreeringError('needs-sign-in', message, hint, detail);
  }
  throw new TreeringError(
    'needs-sign-in',
    `${host} did not accept that sign-in${reasonIn(reply, sent)}.`,
    'Check that the token is whole, has not expired, and gives access to this repository.',
    detail,
  );
}

/** A short plain reason from the server, unless it repeats the secret. */
function reasonIn({ body, status }: Reply, header: string): string {
  const text = new TextDecoder().decode(body.subarray(0, 400)).trim();
  const encoded = header.slice('Basic '.length);
  const [username = '', ...rest] = atob(encoded).split(':');
  const echoes = [encoded, rest.join(':') || username].some((secret) => text.includes(secret));
  return text && !echoes && !text.startsWith('<') ? `: “${text}”` : ` (error ${status})`;
}
