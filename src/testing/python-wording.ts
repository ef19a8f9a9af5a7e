/** Messages that the releases of CPython from 3.11 on word differently. Any of their wordings will do. */
const WORDED_DIFFERENTLY = [
  /(division|modulo|divmod\(\)).*|cannot be raised to a negative power|zero to a negative power/,
  /math domain error|expected a nonnegative input.*/,
  /(cannot use .*)?unhashable type.*/,
  /.* is not in (list|deque)|(list|deque).index\(x\): x not in \w+/,
  /m..\(\) (arg is an empty sequence|iterable argument is empty)/,
  /(not enough|too many) values to unpack.*/,
  /argument of type '\w+' is not (a container or )?iterable/,
  /(\w+\(\) argument 1 )?must be str, not \w+/,
  /not (enough|all) arguments .*format.*|format argument.*|%\w (format|requires|arg).*|must be real number.*/,
  /slice indices must be integers or.*/,
  /.*got an unexpected keyword argument.*/,
  /r (must be non-negative|cannot be negative)|maxlen (must be non-negative|cannot be negative)/,
  /cannot convert dictionary update.*|object is not iterable/,
  /Fraction\(.*\)|(Sign|Space) not allowed in string format specifier/,
  /.*[Ss]tream does not start with BOM/,
  /empty range.*|.* for islice.*|Exceeds the limit.*|.*(integer ratio|as_integer_ratio.)|[Nn]egative seek.*/,
  /chr\(\) arg not in range.*|.*too large to convert to C (int|long)/,
];

/** A line such as `TypeError: 'words'`, without the words if they depend on the release. */
export function inAnyRelease(line) {
  const [, kind, words] = /^(.*?(?:Error|Oops)): ['"]?(.*?)['"]?$/.exec(line) ?? [];
  const varies = WORDED_DIFFERENTLY.some((pattern) => kind && pattern.test(words));
  return varies ? kind : line;
}
