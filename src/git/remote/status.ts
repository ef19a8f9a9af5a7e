// What an HTTP status means for someone who is opening or pushing a repository.
import { TreeringError, type Detail } from '../../base/errors.ts';
import { message, type Message } from '../../messages/messages.ts';
import { tidyServerText } from './server-text.ts';

/** A reply, and what it took to get it. */
export interface Outcome {
  status: number;
  body: Uint8Array;
  authorization: Record<string, string>;
  /** The host of the third party that it came through. */
  proxy?: string;
}

/** Azure DevOps sends its sign-in page with a 203. */
export function asksToSignIn({ status }: { status: number }): boolean {
  return [401, 403, 203].includes(status);
}

export function notARepository(url: string): TreeringError {
  return new TreeringError(
    'not-a-repository',
    message('There is no git repository at {url}.', { url }),
    message('Check the address. On GitHub or GitLab, copy it from the Code button.'),
  );
}

/** Throws what a status other than 200 means for the repository at `url`. */
export function checkStatus(outcome: Outcome, url: string): void {
  const { status, proxy } = outcome;
  if (status === 200) return;
  const { host, origin } = new URL(url);
  const detail: Detail = { signInAt: origin, proxy };
  const hasSignedIn = 'Authorization' in outcome.authorization;
  if (asksToSignIn(outcome) && !hasSignedIn) {
    const hint = message('The repository may be private, or its address may be misspelled.');
    throw new TreeringError(
      'needs-sign-in',
      message('{host} asks you to sign in.', { host }),
      hint,
      detail,
    );
  }
  if (asksToSignIn(outcome)) {
    const reason = reasonIn(outcome);
    throw new TreeringError(
      'needs-sign-in',
      reason
        ? message('{host} did not accept that sign-in: “{reason}”.', { host, reason })
        : message('{host} did not accept that sign-in (error {status}).', { host, status }),
      message(
        'Check that the token is whole, has not expired, and gives access to this repository.',
      ),
      detail,
    );
  }
  if (status === 404 && hasSignedIn) {
    throw new TreeringError(
      'not-a-repository',
      message('There is no git repository at {url}, or your token does not give access to it.', {
        url,
      }),
      message('Check the address, or sign in with another token.'),
      detail,
    );
  }
  if (status === 404 || status === 410) throw notARepository(url);
  throw new TreeringError('server-error', ...explain(outcome, host));
}

function explain(outcome: Outcome, host: string): [cause: Message, hint: Message] {
  const { status, proxy } = outcome;
  const who = proxy ? message('{host}, or the proxy {proxy},', { host, proxy }) : host;
  if (status === 407) {
    return [
      message('Your network’s own proxy asks for a sign-in (error 407).'),
      message('Ask whoever runs the network.'),
    ];
  }
  if (status === 413) {
    return [
      message('{who} does not take that much at once (error 413).', { who }),
      message('Download a bundle, and push that with git.'),
    ];
  }
  if (status === 429)
    return [
      message('{who} has had too many requests (error 429).', { who }),
      message('Try again in a few minutes.'),
    ];
  if (status === 502 && proxy) {
    return [
      message('The proxy {proxy} got no answer from {host} that it could pass on (error 502).', {
        proxy,
        host,
      }),
      message(
        'If the repository has moved, use its new address. Otherwise try again in a few minutes.',
      ),
    ];
  }
  if (status >= 500)
    return [
      message('{who} is busy or has a fault (error {status}).', { who, status }),
      message('Try again in a few minutes.'),
    ];
  const reason = reasonIn(outcome);
  return [
    reason
      ? message('{who} turned the request down with status {status}: “{reason}”.', {
          who,
          status,
          reason,
        })
      : message('{who} turned the request down with status {status}.', { who, status }),
    message('Check the address, or ask whoever runs the server.'),
  ];
}

/** A short plain reason from the server, unless it repeats the secret. */
function reasonIn({ body, authorization }: Outcome): string {
  const whole = tidyServerText(new TextDecoder().decode(body.subarray(0, 4096)));
  const echoes = secretsIn(authorization.Authorization).some((secret) => whole.includes(secret));
  return whole && !echoes && !whole.startsWith('<') ? whole.slice(0, 400) : '';
}

function secretsIn(header: string | undefined): string[] {
  if (!header) return [];
  const encoded = header.slice('Basic '.length);
  const [username = '', ...rest] = atob(encoded).split(':');
  return [encoded, rest.join(':') || username];
}
