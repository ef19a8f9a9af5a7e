// Python's format(), for numbers. Brython's own misplaces signs and commas, and rounds halves up.

const SPEC = /^(?:(.)?([<>=^]))?([-+ ])?z?(#)?(0)?(\d+)?([,_])?(?:\.(\d+))?([bdoxXeEfFgGn%])?$/su;
const BASES: Record<string, number> = { b: 2, o: 8, x: 16, X: 16, d: 10, n: 10, '': 10 };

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

export function roundFloat(value: number, places: number): number {
  if (!Number.isFinite(value) || places > 330) return value;
  const kept = Math.max(places, -330);
  return Math.sign(value) * Number(`${scaled(Math.abs(value), kept)}e${-kept}`);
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
  if (Number.isNaN(size)) return 'nan';
  if (size === Infinity) return 'inf';
  if (type === '%') return `${floatDigits(size * 100, 'f', places, hash)}%`;
  if (type === 'f') return fixed(size, places ?? 6);
  if (type === 'e') return scientific(size, places ?? 6);
  if (!type && places === undefined) return shortest(size);
  return general(size, Math.max(places ?? 6, 1), type, hash);
}

function grouped(digits: string, separator: string, size: number): string {
  return digits.replace(new RegExp(`\\B(?=(.{${size}})+$)`, 'g'), separator);
}

/** An int is a bigint here. Undefined if the spec is wrong for it, or out of the ordinary. */
export function formatNumber(value: number | bigint, spec: string): string | undefined {
  const match = SPEC.exec(spec);
  if (!match) return undefined;
  const [, fillGiven, alignGiven, plus = '', hash, zero, widthText, separator, places, type = ''] =
    match;
  const isInt = typeof value === 'bigint' && type in BASES;
  if (isInt ? places !== undefined : /[bdoxX]/.test(type)) return undefined;

  const isNegative = value < 0 || Object.is(value, -0);
  let head = isNegative ? '-' : plus.replace('-', '');
  let whole: string;
  let rest = '';
  if (isInt) {
    whole = (isNegative ? -value : value).toString(BASES[type]);
    if (hash && BASES[type] !== 10) head += `0${type}`;
  } else {
    const precision = places === undefined ? undefined : Number(places);
    const text = floatDigits(Math.abs(Number(value)), type.toLowerCase(), precision, Boolean(hash));
    whole = /^\d*/.exec(text)?.[0] ?? '';
    rest = text.slice(whole.length);
  }

  const width = Number(widthText ?? 0);
  const fill = fillGiven ?? (zero ? '0' : ' ');
  const align = alignGiven ?? (zero ? '=' : '>');
  const groupSize = /[boxX]/.test(type) ? 4 : 3;
  const body = (): string => (separator ? grouped(whole, separator, groupSize) : whole) + rest;
  // Leading zeros are grouped like any other digits.
  while (whole && fill === '0' && align === '=' && head.length + body().length < width)
    whole = `0${whole}`;
  const digits = /[XEFG]/.test(type) ? body().toUpperCase() : body();
  const room = Math.max(0, width - head.length - digits.length);
  if (align === '=') return head + fill.repeat(room) + digits;
  const before = { '<': 0, '^': Math.floor(room / 2) }[align] ?? room;
  return fill.repeat(before) + head + digits + fill.repeat(room - before);
}
