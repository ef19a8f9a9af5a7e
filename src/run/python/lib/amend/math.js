/* global __BRYTHON__ */
// Brython's leave a large float, or an infinite one, as it is.
//-         return Math.floor(float_check(x))
//+         return _b_.int.$factory($B.fast_float(Math.floor(float_check(x)) + 0))
// These round as CPython's do.
//-     return _b_.float.$factory(float_check(x) * 180 / Math.PI)
//+     return _b_.float.$factory(float_check(x) * (180 / Math.PI))
//-     return _b_.float.$factory(float_check(x) * Math.PI / 180)
//+     return _b_.float.$factory(float_check(x) * (Math.PI / 180))
//-     return $B.fast_float(Math.hypot(...args))
//+     return $B.fast_float(vectorLength(args))
//-     var res = 0,
//+     return $B.fast_float(vectorLength(diffs)); var res = 0,
// CPython divides two logarithms for every base, so `int(log(1000, 10))` is 2.
//-         return log10(x)
//-         return log2(x)
//-             log = Math.log(mant_exp[0]) + Math.log(2) * mant_exp[1]
//+             log = Number.isFinite(Number(x)) ? Math.log(Number(x)) : Math.log(mant_exp[0]) + Math.log(2) * mant_exp[1]
// CPython's words.
//-                     $B.RAISE(_b_.TypeError, "no __float__")
//+                     $B.RAISE(_b_.TypeError, `must be real number, not ${$B.class_name(x)}`)
{
  const names = __BRYTHON__.get_dict(__BRYTHON__.imported.math);
  const { float, None, repr, TypeError } = __BRYTHON__.builtins;
  const got = (x) => `got ${repr(float.$factory(x))}`;
  const positive = (x) => `expected a positive input${x.ob_type === float ? `, ${got(x)}` : ''}`;
  const inRange = (x) => `expected a number in range from -1 up to 1, ${got(x)}`;
  const wordings = {
    sqrt: (x) => `expected a nonnegative input, ${got(x)}`,
    log: positive,
    log2: positive,
    log10: positive,
    acos: inRange,
    asin: inRange,
  };
  for (const [name, wordsFor] of Object.entries(wordings)) {
    const original = names[name];
    const reworded = (...values) => {
      if (values.at(-1)?.[__BRYTHON__.KW]) __BRYTHON__.check_no_kw(`math.${name}`, values.at(-1));
      if (values[1] === None) __BRYTHON__.RAISE(TypeError, 'must be real number, not NoneType');
      try {
        return original(...values);
      } catch (error) {
        if (error.args?.[0] === 'math domain error') error.args[0] = wordsFor(values[0]);
        throw error;
      }
    };
    names[name] = Object.assign(reworded, original);
  }
  // These would pass over a second argument.
  for (const name of ['factorial', 'prod']) {
    const original = names[name];
    const checked = (...values) => {
      const given = values.filter((value) => !value[__BRYTHON__.KW]);
      __BRYTHON__.check_nb_args(`math.${name}`, 1, given);
      return original(...values);
    };
    names[name] = Object.assign(checked, original);
  }
}
/** `Math.hypot` can be out in its last digit. This keeps what each square and sum loses in rounding. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- The amended lines above call it.
function vectorLength(sides) {
  const rough = Math.hypot(...sides);
  if (!(rough > 1e-140 && rough < 1e140)) return rough;
  let sum = 0;
  let lost = 0;
  const add = (term) => {
    const next = sum + term;
    lost += Math.abs(sum) >= Math.abs(term) ? sum - next + term : term - next + sum;
    sum = next;
  };
  // The two halves of a number's digits can be multiplied exactly.
  const addSquare = (x, sign) => {
    const spread = x * (2 ** 27 + 1);
    const high = spread - (spread - x);
    const low = x - high;
    for (const term of [high * high, 2 * high * low, low * low]) add(sign * term);
  };
  for (const side of sides) addSquare(side, 1);
  addSquare(rough, -1);
  return rough + (sum + lost) / (2 * rough);
}
