import { $B, builtins, call, isA, None, type Py, raise, repr, str } from '../brython.ts';
import { replace, replaceMethod, replaceSlot } from './replace.ts';

const { int, float, complex } = builtins;

/** As from Python 3.12, what is lost in rounding is put back at the end. */
function addFloats(first: number, rest: Py[]): number {
  let total = first;
  let lost = 0;
  for (const item of rest) {
    const value = item.value ?? item;
    const next = total + value;
    lost += Math.abs(total) >= Math.abs(value) ? total - next + value : value - next + total;
    total = next;
  }
  return Number.isFinite(total) ? total + lost : total;
}

function mendSum(): void {
  replace(builtins, 'sum', (sum, items, ...rest) => {
    if (items === undefined || rest.length > 0) return sum(items, ...rest);
    const all: Py[] = Array.isArray(items) ? items : Array.from($B.make_js_iterator(items));
    let total = 0;
    let index = 0;
    while (typeof all[index] === 'number' && Number.isSafeInteger(total + all[index]))
      total += all[index++];
    if (index === all.length) return total;
    const others = $B.$list(all.slice(index));
    const areFloats = others.every(
      (item: Py) => item.ob_type === float || typeof item === 'number',
    );
    if (!areFloats || typeof others[0] === 'number') return sum(others, total);
    return $B.fast_float(addFloats(total, others));
  });
}

/** Brython has other names for its parameters, and raises an AttributeError for what has no power. */
function mendPow(): void {
  replace(builtins, 'pow', (power, ...values) => {
    const slots = { base: null, exp: null, mod: null };
    const { base, exp, mod } = $B.args('pow', 3, slots, values, { mod: None });
    try {
      return power(base, exp, mod);
    } catch (thrown) {
      if (!isA(thrown, 'AttributeError') || !/'__r?pow__'/.test(str(thrown))) throw thrown;
      const kinds = [base, exp, mod].map((each) => `'${$B.class_name(each)}'`).join(', ');
      return raise('TypeError', `unsupported operand type(s) for ** or pow(): ${kinds}`);
    }
  });
}

/** CPython divides by Smith's method, which rounds in another way than Brython's formula. */
function mendComplexDivision(): void {
  replaceSlot(complex, 'nb_true_divide', (divide, top, bottom) => {
    const rough = divide(top, bottom);
    if (rough === builtins.NotImplemented || !isA(bottom, 'complex')) return rough;
    const partsOf = ({ real, imag }: Py): [number, number] => [real.value, imag.value];
    const [[a, b], [c, d]] = [partsOf(call(complex, top)), partsOf(bottom)];
    const isWide = Math.abs(c) >= Math.abs(d);
    const ratio = isWide ? d / c : c / d;
    const scale = isWide ? c + d * ratio : c * ratio + d;
    let parts = isWide ? [a + b * ratio, b - a * ratio] : [a * ratio + b, b * ratio - a];
    // A real number has no imaginary zero to add, which would change the sign of a zero.
    if (!isA(top, 'complex')) parts = isWide ? [a, -a * ratio] : [a * ratio, -a];
    return call(complex, ...parts.map((part) => $B.fast_float(part / scale)));
  });
}

export function mendNumbers(): void {
  mendComplexDivision();
  mendSum();
  mendPow();
  replaceMethod(float, 'hex', (hex, ...values) => hex(...values).replace(/p0$/, 'p+0'));
  replaceSlot(float, 'nb_power', (power, a, b, modulus) => {
    const result = power(a, b, modulus);
    const isFromFinite = [a, b].every((each) => Number.isFinite(Number(each.value ?? each)));
    if (isFromFinite && Math.abs(result.value) === Infinity)
      raise('OverflowError', 34, 'Numerical result out of range');
    return result;
  });
  // Brython's leave a large float as it is.
  for (const name of ['__floor__', '__ceil__']) {
    replaceMethod(float, name, (round, value) => call(int, $B.fast_float(Number(round(value)))));
  }
  // The remainder takes the sign of the modulus.
  replaceSlot(int, 'nb_power', (power, a, b, modulus = None) => {
    // JavaScript's power can be out in the last digit.
    if (
      modulus === None &&
      typeof a === 'number' &&
      a &&
      typeof b === 'number' &&
      b < 0 &&
      Number.isSafeInteger(a ** -b)
    )
      return $B.fast_float(1 / a ** -b);
    if (modulus === None) return power(a, b, modulus);
    if (!$B.$bool(modulus)) raise('ValueError', 'pow() 3rd argument cannot be 0');
    const size = builtins.abs(modulus);
    return int.nb_remainder(power(int.nb_remainder(a, size), b, size), modulus);
  });
  replace(float, '$factory', (make, value, ...rest) => {
    if (typeof value !== 'string') return make(...(value === undefined ? [] : [value, ...rest]));
    const text = value.trim().replace(/(?<=\d)_(?=\d)/g, '');
    if (/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text)) return $B.fast_float(Number(text));
    if (/^[-+]?0[box]|_/i.test(text))
      raise('ValueError', `could not convert string to float: ${repr(value)}`);
    return make(value, ...rest);
  });
  replace(int, '$factory', (make, ...values) => {
    try {
      return make(...values);
    } catch (thrown) {
      const { args }: Py = thrown;
      const base = typeof values[1] === 'number' ? values[1] : 10;
      if (/invalid (literal|value)/.test(args?.[0]))
        args[0] = `invalid literal for int() with base ${base}: ${repr(values[0])}`;
      throw thrown;
    }
  });
}
