import { decodePath } from './paths.ts';

/** Whether a host name means this very computer. */
export function isLoopback(hostname: string): boolean {
  return /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
}

const PRIVATE_NAME =
  /^[^.]*$|\.(localhost|local|localdomain|internal|intranet|lan|home|home\.arpa|corp|private|test|invalid)$/;
const PRIVATE_NUMBER =
  /^(0|10|127|169\.254|192\.168|172\.(1[6-9]|2\d|3[01])|100\.(6[4-9]|[7-9]\d|1[01]\d|12[0-7]))(\.\d+){2,3}$/;

/** Whether an address could mean anything outside this computer's own network. */
export function isPublicAddress(url: string): boolean {
  const host = new URL(url).hostname.replace(/\.$/, '');
  // Every public IPv6 address begins with 2 or 3.
  if (host.startsWith('[')) return /^\[[23][\da-f]{3}:/.test(host);
  return !PRIVATE_NAME.test(host) && !PRIVATE_NUMBER.test(host);
}

/** Hosts that give one person's sites a folder each. */
const PAGES_HOST = /\.(github\.io|gitlab\.io|bitbucket\.io|codeberg\.page|srht\.site)$/;

/** Whether an app at this address shares its origin, and so its storage, with other sites. */
export function isSharedOrigin(appAddress: string): boolean {
  const { hostname, pathname } = new URL(appAddress);
  const isInFolder = pathname.lastIndexOf('/') > 0;
  return PAGES_HOST.test(hostname) || (isInFolder && !isLoopback(hostname));
}

/**
 * Removes any sign-in or token from an address that will be published. It works on the text, since
 * `URL` would escape a template's `{commit}`.
 */
export function withoutSecrets(address: string): string {
  const published = withoutSecretParameters(withoutSignIn(address));
  // A browser finds a sign-in in stranger spellings too, such as `https:\\me:secret@host`.
  const url = URL.canParse(published) ? new URL(published) : null;
  const hasSignIn = url?.protocol.startsWith('http') && (url.username || url.password);
  return hasSignIn || KNOWN_TOKEN.test(published) ? '' : published;
}

const KNOWN_TOKEN = /\b(gh[pousr]_\w{20}|github_pat_\w{20}|glpat-[\w-]{20}|eyJ[\w-]{10,}\.eyJ)/;
const SECRET_NAME =
  /token|secret|passw|credential|signature|apikey|accesskey|sess(ion)?id|(^|[^a-z])(key|auth|authorization|sig|pass|pwd?|jwt|session|sid|code|ticket|bearer|hmac)$/;

function withoutSecretParameters(address: string): string {
  const isSecret = (parameter: string): boolean => {
    const [name = '', value] = decodePath(parameter).split('=');
    if (KNOWN_TOKEN.test(parameter)) return true;
    if (value === undefined || /^\{(commit|short|path)\}$/.test(value)) return false;
    return SECRET_NAME.test(name.replace(/([a-z])([A-Z])/g, '$1_$2').toLowerCase());
  };
  // Parameters follow `?` in the query, `#` in the fragment, or `;` in the path.
  return address.replace(/([?#;])([^?#;\s"']*)/g, (whole, sign: string, parameters: string) => {
    const all = parameters.split('&');
    if (!all.some(isSecret)) return whole;
    const kept = all.filter((each) => !isSecret(each));
    return kept.length > 0 ? sign + kept.join('&') : '';
  });
}

function withoutSignIn(address: string): string {
  // People paste a whole `git clone …` command, and leave `https://` out.
  const [, command = '', start = '', rest = ''] =
    /^(.*?[\s"'])??((?:[a-z][\w+.-]*:)?\/\/)(.*)$/is.exec(address) ?? [];
  if (!start) {
    // With a slash after the host, and not ssh's colon, a lone user name is a token.
    const signIn = /(^|[\s"'])[^\s"'/:]+(:[^\s/]+@|(:\S*)?@(?=[\w-]+\.[\w.-]*[a-z]\/))/;
    return address.replace(signIn, '$1');
  }
  if (beginsWithHost(rest)) return address;
  const signIn = /^.*?@([^/]*@)?/s.exec(rest)?.[0] ?? '';
  // Over ssh the user is part of the address, and no secret.
  const user = /^(git\+)?ssh:/i.test(start) ? /^[^:@]*/.exec(signIn)?.[0] : '';
  return `${command}${start}${user ? `${user}@` : ''}${rest.slice(signIn.length)}`;
}

/**
 * Whether the text after `//` starts with a host, and not a sign-in. A password may hold `#`, `?`
 * or `/`, and may look like a port: `me:2024/x@`.
 */
function beginsWithHost(rest: string): boolean {
  const [, name, port, tail = ''] = /^(\[[^\]]*\]|[^/?#@:]*)(:\d*)?([/?#].*|$)/s.exec(rest) ?? [];
  if (name === undefined) return false;
  const [, beforeAt, afterAt = ''] = /^(.*?)@([^/?#:]*)/s.exec(tail) ?? [];
  if (!port || beforeAt === undefined) return true;
  const looksLikeHost = (text: string): boolean =>
    /\.[a-z]{2,}$|^[\d.]{7,}$|^localhost$|^\[/i.test(text);
  if (looksLikeHost(afterAt)) return looksLikeHost(name) && beforeAt.includes('=');
  return looksLikeHost(name) || beforeAt.endsWith('/');
}
