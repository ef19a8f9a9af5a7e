// For jsdom's three largest tables, which are about what a test's page never meets.

/** iconv-lite's. */
export const decode = (bytes: Uint8Array, encoding: string): string =>
  new TextDecoder(encoding).decode(bytes);
export const encodingExists = (): boolean => true;

/** tr46's. */
export function toASCII(domain: string): string | null {
  try {
    return new URL(`http://${domain}`).hostname;
  } catch {
    return null;
  }
}

/** tldts's. */
export const getDomain = (host: string): string => host.split('.').slice(-2).join('.');
