import { $B, builtins, call, None, type Py, raise, str } from '../brython.ts';
import { replace } from './replace.ts';

/** One write for a line, where Brython makes one for each part, and takes None for a file. */
export function mendPrint(): void {
  replace(builtins, 'print', (_, ...values) => {
    const [parts, given] = $B.parse_args_kw('print', values);
    $B.check_expected_keywords('print', given, ['sep', 'end', 'file', 'flush']);
    const option = (name: string, usual: Py): Py =>
      (given[name] ?? None) === None ? usual : given[name];
    const [between, end] = Object.entries({ sep: ' ', end: '\n' }).map(([name, usual]) => {
      const value = option(name, usual);
      if (!$B.is_str(value))
        raise('TypeError', `${name} must be None or a string, not ${$B.class_name(value)}`);
      return str(value);
    });
    const file = option('file', $B.get_stdout());
    const write = $B.$getattr(file, 'write');
    let text = '';
    for (const [index, part] of parts.entries()) {
      if (index > 0) text += between;
      // An object's `__str__` may print too, or fail.
      if (text && typeof part === 'object' && part.ob_type !== builtins.float) {
        call(write, text);
        text = '';
      }
      text += str(part);
    }
    call(write, text + end);
    if ($B.$bool(option('flush', false))) call($B.$getattr(file, 'flush'));
    return None;
  });
}
