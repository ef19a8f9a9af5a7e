const PARTS = [
  'repo',
  'to',
  'from',
  'structure',
  'sections',
  'housekeeping',
  'range',
  'syntax',
  'scheme',
  'format',
  'prefix',
  'view',
  'mode',
  'lang',
  'translation',
  'draft',
  'branch',
  'title',
  'page',
  'result',
  'source',
  'embed',
  'theme',
] as const;

/** The query of the page's address. A part at its default is empty. */
export type Address = Record<(typeof PARTS)[number], string>;

export function parseAddress(query: string): Address {
  const parameters = new URLSearchParams(query);
  return Object.fromEntries(
    PARTS.map((part) => [part, parameters.get(part)?.trim() ?? '']),
  ) as Address;
}

/** Slashes and colons are left as they are, so that a shared address can be read. */
export function formatAddress(address: Partial<Address>): string {
  const encode = (value: string): string =>
    encodeURIComponent(value).replace(/%(2F|3A|40)/g, decodeURIComponent);
  const pairs = PARTS.filter((part) => address[part]).map(
    (part) => `${part}=${encode(address[part] ?? '')}`,
  );
  return pairs.length > 0 ? `?${pairs.join('&')}` : '';
}
