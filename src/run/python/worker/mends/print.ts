import { $B, builtins, call, None, type Py, toStr } from '../brython.ts';
import { replace } from './replace.ts';

/** One write for a line, where Brython makes one for each part, and takes None for a file. */
export function mendPrint(): void {
  replace(builtins, 'print', (_, ...values) => {
    const { args, options } = $B.args('print', 0, {}, [], values, {}, 'args', 'options');
    const given: Record<string, Py> = builtins.dict.$to_obj(options);
    const unknown = Object.keys(given).find((key) => !/^(sep|end|file|flush)$/.test(key));
    if (unknown)
      throw builtins.TypeError.$factory(`print() got an unexpected keyword argument '${unknown}'`);
    const option = (name: string, usual: Py): Py =>
      (given[name] ?? None) === None ? usual : given[name];
    const parts = Array.from(args, (value) => builtins.str.$factory(value));
    const text = parts.join(option('sep', ' ')) + option('end', '\n');
    call($B.$getattr(option('file', $B.get_stdout()), 'write'), toStr(text));
    return None;
  });
}
