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
  // Every public IPv6 address begins so.
  if (host.startsWith('[')) return /^\[[23][\da-f]{3}:/.test(host);
  return !PRIVATE_NAME.test(host) && !PRIVATE_NUMBER.test(host);
}

/** A published address must not carry a sign-in. It may be a template, which `URL` would respell. */
export function withoutSignIn(address: string): string {
  // People paste a whole `git clone …` command, and leave `https://` out.
  const [, command = '', start = '', rest = ''] =
    /^(.*?[\s"'])??((?:[a-z][\w+.-]*:)?\/\/)(.*)$/is.exec(address) ?? [];
  if (!start) {
    // With a slash after the host, and not ssh's colon, a lone user name is a token.
    const signIn = /(^|[\s"'])[^\s"'/:]+(:[^\s/]+@|@(?=[\w-]+\.[\w.-]*[a-z]\/))/;
    return address.replace(signIn, '$1');
  }
  // A password that was typed with `#`, `?` or `/` in it has to go too, so only a port may follow a host's colon.
  if (/^(\[[^\]]*\]|[^/?#@:]*)(:\d*)?([/?#]|$)/.test(rest)) return address;
  const signIn = /^.*?@([^/]*@)?/s.exec(rest)?.[0] ?? '';
  // Over ssh the user is part of the address, and no secret.
  const user = /^(git\+)?ssh:/i.test(start) ? /^[^:@]*/.exec(signIn)?.[0] : '';
  return `${command}${start}${user ? `${user}@` : ''}${rest.slice(signIn.length)}`;
}
