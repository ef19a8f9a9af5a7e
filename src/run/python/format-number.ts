// Python's format(), for numbers. Brython's own misplaces signs and commas, and rounds halves up.

const SPEC = /^(?:(.)?([<>=^]))?([-+ ])?(#)?(0)?(\d+)?([,_])?(?:\.(\d+))?([a-z%])?$/isu;
const BASES: Record<string, number> = { b: 2, o: 8, x: 16, X: 16, d: 10, n: 10, '': 10 };

export interface Spec {
  fill: string;
  /** Empty if it is left to the kind of value. */
  align: string;
  sign: string;
  isAlternate: boolean;
  width: number;
  separator: string;
  places: number | undefined;
  type: string;
}

/** Undefined if it is wrong, or out of the ordinary. */
export function parseSpec(text: string): Spec | undefined {
  const match = SPEC.exec(text);
  if (!match) return undefined;
  const [, fill, align = '', sign = '', hash, zero, width = 0, separator = '', places, type = ''] =
    match;
  return {
    fill: fill ?? (zero ? '0' : ' '),
    align,
    sign,
    isAlternate: Boolean(hash),
    width: Number(width),
    separator,
    places: places === undefined ? undefined : Number(places),
    type,
  };
}

/** `head` is a number's sign and prefix. */
export function padded(head: string, body: string, { fill, align, width }: Spec): string {
  const room = Math.max(0, width - head.length - [...body].length);
  if (align === '=') return head + fill.repeat(room) + body;
  const before = { '<': 0, '^': Math.floor(room / 2) }[align] ?? room;
  return fill.repeat(before) + head + body + fill.repeat(room - before);
}

/** `size` times a power of ten, rounded from its exact value, with a half going to the even side. */
function scaled(size: number, places: number): bigint {
  let whole = size;
  let divisor = 1n;
  while (!Number.isInteger(whole)) {
    whole *= 2;
    divisor *= 2n;
  }
  const dividend = BigInt(whole) * 10n ** BigInt(Math.max(places, 0));
  divisor *= 10n ** BigInt(Math.max(-places, 0));
  const quotient = dividend / divisor;
  const twiceLeft = (dividend % divisor) * 2n;
  const goesUp = twiceLeft > divisor || (twiceLeft === divisor && quotient % 2n === 1n);
  return goesUp ? quotient + 1n : quotient;
}

function fixed(size: number, places: number): string {
  const digits = String(scaled(size, places)).padStart(places + 1, '0');
  return places > 0 ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits;
}

/** Once it is rounded to so many places after the first digit. */
function exponentOf(size: number, places: number): number {
  const exponent = Number(size.toExponential().split('e')[1]);
  return String(scaled(size, places - exponent)).length > places + 1 ? exponent + 1 : exponent;
}

function scientific(size: number, places: number): string {
  const exponent = exponentOf(size, places);
  const digits = String(scaled(size, places - exponent)).padStart(places + 1, '0');
  const mantissa = places > 0 ? `${digits[0]}.${digits.slice(1)}` : digits;
  return `${mantissa}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}

const withoutZeros = (text: string): string => text.replace(/(?:\.0*|(\.\d*?)0+)(?=e|$)/, '$1');

/** With no type, a float keeps a digit after its point, and turns to an exponent one place sooner. */
function general(size: number, digits: number, type: string, keepsZeros: boolean): string {
  const exponent = exponentOf(size, digits - 1);
  const isPlain = exponent >= -4 && exponent < (type ? digits : digits - 1);
  const text = isPlain ? fixed(size, digits - 1 - exponent) : scientific(size, digits - 1);
  const short = keepsZeros ? text : withoutZeros(text);
  return type || /[.e]/.test(short) ? short : `${short}.0`;
}

function shortest(size: number): string {
  if (size === 0 || (size >= 1e-4 && size < 1e16))
    return Number.isInteger(size) ? `${size}.0` : String(size);
  return size.toExponential().replace(/e([-+])(\d)$/, 'e$10$2');
}

function floatDigits(
  size: number,
  type: string,
  places: number | undefined,
  hash: boolean,
): string {
  if (type === '%') return `${floatDigits(size * 100, 'f', places, hash)}%`;
  if (Number.isNaN(size)) return 'nan';
  if (size === Infinity) return 'inf';
  if (type === 'f') return fixed(size, places ?? 6);
  if (type === 'e') return scientific(size, places ?? 6);
  if (!type && places === undefined) return shortest(size);
  return general(size, Math.max(places ?? 6, 1), type, hash);
}

function grouped(digits: string, separator: string, size: number): string {
  return digits.replace(new RegExp(`\\B(?=(.{${size}})+$)`, 'g'), separator);
}

/** An int is a bigint here, and `places` is its least number of digits. Undefined for the type `c`. */
export function formatNumber(value: number | bigint, spec: Spec): string | undefined {
  const { fill, isAlternate, width, separator, places, type } = spec;
  if (type === 'c') return undefined;
  const isNegative = value < 0 || Object.is(value, -0);
  let head = isNegative ? '-' : spec.sign.replace('-', '');
  let whole: string;
  let rest = '';
  if (typeof value === 'bigint' && type in BASES) {
    whole = (isNegative ? -value : value).toString(BASES[type]).padStart(places ?? 0, '0');
    if (isAlternate && BASES[type] !== 10) head += `0${type}`;
  } else {
    const text = floatDigits(Math.abs(Number(value)), type.toLowerCase(), places, isAlternate);
    whole = /^\d*/.exec(text)?.[0] ?? '';
    rest = text.slice(whole.length);
    if (isAlternate && whole && !rest.startsWith('.')) rest = `.${rest}`;
  }

  const align = spec.align || (fill === '0' ? '=' : '>');
  const groupSize = /[boxX]/.test(type) ? 4 : 3;
  const body = (): string => (separator ? grouped(whole, separator, groupSize) : whole) + rest;
  // Leading zeros are grouped like any other digits.
  while (whole && fill === '0' && align === '=' && head.length + body().length < width)
    whole = `0${whole}`;
  return padded(head, /[XEFG]/.test(type) ? body().toUpperCase() : body(), { ...spec, align });
}
