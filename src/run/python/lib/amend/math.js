// Brython's leave a large float, or an infinite one, as it is.
//-         return Math.floor(float_check(x))
//+         return _b_.int.$factory($B.fast_float(Math.floor(float_check(x)) + 0))
// These round as CPython's do.
//-     return _b_.float.$factory(float_check(x) * 180 / Math.PI)
//+     return _b_.float.$factory(float_check(x) * (180 / Math.PI))
//-     return _b_.float.$factory(float_check(x) * Math.PI / 180)
//+     return _b_.float.$factory(float_check(x) * (Math.PI / 180))
//-     return $B.fast_float(Math.hypot(...args))
//+     var root = Math.sqrt(args.reduce((sum, x) => sum + x * x, 0)); return $B.fast_float(root > 1e-100 && root < 1e100 && args.every((x) => Number.isInteger(x * 16)) ? root : Math.hypot(...args))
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
