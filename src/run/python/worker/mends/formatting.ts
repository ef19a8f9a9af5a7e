// format(), f-strings and the % operator.
import { formatNumber, padded, parseSpec, type Spec } from '../../format-number.ts';
import { $B, builtins, call, None, type Py, raise, repr, str } from '../brython.ts';
import { replace, replaceMethod } from './replace.ts';

const PERCENT = /%(?:\(([^)]*)\))?([-+ #0]*)(\*|[1-9]\d*)?(?:\.(\*|\d*))?[hlL]?([^]?)/g;
const TYPES: Record<string, RegExp> = {
  int: /^[b-goxXnEFG%]?$/,
  float: /^[efgnEFG%]?$/,
  str: /^s?$/,
};

function faultIn(spec: Spec, kind: string, name: string): string | undefined {
  const { type, separator, sign, places } = spec;
  const code = type || (kind === 'str' ? 's' : '');
  const canGroup = separator === '_' ? /^[bdefgoxXEFG%]?$/ : /^[defgEFG%]?$/;
  if (separator && !canGroup.test(code)) return `Cannot specify '${separator}' with '${code}'.`;
  if (!TYPES[kind]?.test(type)) return `Unknown format code '${type}' for object of type '${name}'`;
  if (kind === 'int' && places !== undefined && /^[bcdoxXn]?$/.test(type))
    return 'Precision not allowed in integer format specifier';
  if (kind !== 'str') return undefined;
  if (sign) return `${sign === ' ' ? 'Space' : 'Sign'} not allowed in string format specifier`;
  if (spec.isAlternate) return 'Alternate form (#) not allowed in string format specifier';
  return spec.align === '=' ? "'=' alignment not allowed in string format specifier" : undefined;
}

function mendFormat(kind: string, write: (value: Py, spec: Spec) => string | undefined): void {
  replace($B, `format_${kind}`, (original, value, given) => {
    const text = builtins.str.$to_string(given);
    const spec = text === '' ? undefined : parseSpec(String(text));
    if (!spec) return original(value, text);
    const fault = faultIn(spec, kind, $B.class_name(value));
    if (fault) raise('ValueError', fault);
    return write(value, spec) ?? original(value, text);
  });
}

function formatText(text: string, spec: Spec): string {
  return padded('', [...text].slice(0, spec.places).join(''), {
    ...spec,
    align: spec.align || '<',
  });
}

function textFor(value: Py, type: string): string {
  if (type === 'a') return builtins.ascii(value);
  if (type !== 'c') return type === 'r' ? repr(value) : str(value);
  if ($B.is_str(value) && builtins.len(value) === 1) return str(value);
  if (!$B.is_int(value)) raise('TypeError', '%c requires int or char');
  if (value < 0 || value > 0x10ffff) raise('OverflowError', '%c arg not in range(0x110000)');
  return builtins.chr(value);
}

function convert(value: Py, spec: Spec): string | undefined {
  const { type, places } = spec;
  if (/[srac]/.test(type)) {
    const cut = type === 'c' ? undefined : places;
    return formatText(textFor(value, type), {
      ...spec,
      places: cut,
      fill: ' ',
      align: spec.align === '<' ? '<' : '>',
    });
  }
  const has = (method: string): boolean => builtins.hasattr(value, method);
  const name = $B.class_name(value);
  if (/[efg]/i.test(type)) {
    if (!has('__float__')) raise('TypeError', `must be real number, not ${name}`);
    return formatNumber(call(builtins.float, value).value, spec);
  }
  const isDecimal = /[diu]/.test(type);
  const needed = isDecimal ? 'a real number' : 'an integer';
  if (!has(isDecimal ? '__int__' : '__index__'))
    raise('TypeError', `%${type} format: ${needed} is required, not ${name}`);
  return formatNumber(BigInt(call(builtins.int, value)), { ...spec, type: isDecimal ? 'd' : type });
}

function percent(template: string, given: Py): string {
  const values: Py[] = $B.is_tuple(given) ? [...given] : [given];
  const isMapping =
    !$B.is_tuple(given) && !$B.is_str(given) && builtins.hasattr(given, '__getitem__');
  const next = (): Py =>
    values.shift() ?? raise('TypeError', 'not enough arguments for format string');
  const numberIn = (text: string): number => (text === '*' ? next() : Number(text));
  const text = template.replace(PERCENT, (whole, key, flags, size = '', digits, type, at) => {
    if (whole === '%%') return '%';
    if (!type) raise('ValueError', 'incomplete format');
    if (key !== undefined && !isMapping) raise('TypeError', 'format requires a mapping');
    const width = numberIn(size);
    const places = digits === undefined ? undefined : numberIn(digits);
    const value = key === undefined ? next() : $B.$getitem(given, key);
    if (!/[diuoxXeEfFgGsrac]/.test(type)) {
      const where = `(0x${type.charCodeAt(0).toString(16)}) at index ${at + whole.length - 1}`;
      raise('ValueError', `unsupported format character '${type}' ${where}`);
    }
    const isLeft = flags.includes('-') || width < 0;
    const hasZeros = flags.includes('0') && !isLeft;
    const align = isLeft ? '<' : '>';
    const sign = ['+', ' '].find((each) => flags.includes(each)) ?? '';
    const layout = hasZeros ? { fill: '0', align: '=' } : { fill: ' ', align };
    const spec = { ...layout, sign, width: Math.abs(width), separator: '', places, type };
    return convert(value, { ...spec, isAlternate: flags.includes('#') }) ?? '';
  });
  if (values.length > 0 && !isMapping)
    raise('TypeError', 'not all arguments converted during string formatting');
  return text;
}

export function mendFormatting(): void {
  mendFormat('int', (value, spec) => formatNumber(BigInt($B.int_value(value)), spec));
  mendFormat('float', ({ value }, spec) => formatNumber(value, spec));
  mendFormat('str', formatText);
  replace($B, 'printf_format', (original, template, kind, given) =>
    kind === 'str' ? percent(template, given) : original(template, kind, given),
  );
  replaceMethod(builtins.object, '__format__', (_, value, spec) => {
    if (spec === '') return str(value);
    return raise(
      'TypeError',
      `unsupported format string passed to ${$B.class_name(value)}.__format__`,
    );
  });
  replace($B, 'str_format', (format, template, lookUp, values, named) => {
    for (const { name } of $B.split_format(template)) {
      if (name >= values.length)
        raise('IndexError', `Replacement index ${name} out of range for positional args tuple`);
    }
    return format(template, lookUp, values, named);
  });
  // Brython leaves out `__format__` where there is no spec, and takes braces in one for fields.
  $B.formatField = (value: Py, spec: string): string =>
    spec === '' && typeof value === 'string' ? value : str(builtins.format(value, spec));
  $B.ast.FormattedValue.prototype.to_js = function (scopes: Py) {
    const convertor = { 97: '_b_.ascii', 114: '_b_.repr', 115: '_b_.str.$factory' };
    const before = convertor[this.conversion as keyof typeof convertor] ?? '';
    const spec =
      (this.format_spec ?? None) === None ? "''" : $B.js_from_ast(this.format_spec, scopes);
    return `$B.formatField(${before}(${$B.js_from_ast(this.value, scopes)}), ${spec})`;
  };
}
