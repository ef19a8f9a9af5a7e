// Reads Python's values from Brython's insides, so that no `__repr__`, property or iterator of the program's runs.
import {
  closed,
  LONGEST_STRING,
  MOST_ITEMS,
  shortened,
  type Container,
} from '../../trace/values.ts';
import type { Call } from '../../trace/watcher.ts';
import { PROJECT_FOLDER } from '../library-format.ts';
import { $B, builtins, namesOf, None, type Py, repr } from '../worker/brython.ts';

const { dict, list, tuple, set, frozenset, str, int, float, bytes, bytearray } = builtins;
/** Their `repr` is Python's own, and they cannot change. */
const PLAIN = new Set([float, builtins.complex, builtins.range, $B.get_class(None)]);
const PLAIN_MODULES = /^(_?(py)?(datetime|decimal)|fractions|pathlib(\.\w+)?)$/;
/** Brython's own, and Python's such as `__name__`. */
const HIDDEN_NAME = /^(\$|__\w+__$|ob_type$|lambda_\w+_\w+$)/;
const SLOT = 'slot_value_';
/** Finding the digits of a larger number takes long. */
const MOST_BITS = 20_000;

const isKindOf = (type: Py, base: Py): boolean => $B.get_mro(type).includes(base);
const isClass = (value: Py): boolean => isKindOf($B.get_class(value), builtins.type);
const moduleOf = (type: Py): string => String(namesOf(type)?.__module__);
const isOwnFile = (file: Py): boolean => String(file).startsWith(PROJECT_FOLDER);

function isOwnClass(type: Py): boolean {
  const module = $B.imported[moduleOf(type)];
  return Boolean(module) && isOwnFile(namesOf(module)?.__file__);
}

function isPlain(type: Py): boolean {
  return PLAIN.has(type) || (PLAIN_MODULES.test(moduleOf(type)) && !isOwnClass(type));
}

function entriesOf(mapping: Py): { keys: Py[]; items: Py[]; size: number } {
  const keys: Py[] = [];
  const items: Py[] = [];
  for (const { key, value } of dict.$iter_items(mapping)) {
    if (keys.length === MOST_ITEMS) return { keys, items, size: dict.mp_length(mapping) };
    keys.push(key);
    items.push(value);
  }
  return { keys, items, size: keys.length };
}

function firstOf(iterable: Iterable<Py>): Py[] {
  const items: Py[] = [];
  for (const item of iterable) if (items.push(item) === MOST_ITEMS) break;
  return items;
}

function withFields(before: string, fields: [string, Py][], after: string): Container {
  const shown = fields.filter(([name, value]) => !HIDDEN_NAME.test(name) && value !== undefined);
  const names = shown.map(([name]) => name);
  const items = shown.map(([, value]) => value);
  return { before, after, size: shown.length, names, items, sign: '=' };
}

function fieldsOf(instance: Py): [string, Py][] {
  const fields = Object.entries(namesOf(instance) ?? {});
  for (const key of Object.keys(instance))
    if (key.startsWith(SLOT)) fields.push([key.slice(SLOT.length), instance[key]]);
  return fields;
}

/** A class of the program's shows what it holds besides methods, such as a count of its instances. */
function openClass(type: Py): Container | undefined {
  if (!isOwnClass(type)) return undefined;
  const isData = ([name, value]: [string, Py]): boolean =>
    !name.startsWith('_') && typeof value !== 'function' && !isDescriptor(value);
  const heading = `class ${$B.get_name(type)}`;
  const fields = withFields(`${heading}: `, Object.entries(namesOf(type)).filter(isData), '');
  return { ...(fields.size > 0 ? fields : closed(heading)), isFixed: true };
}

function isDescriptor(value: Py): boolean {
  return $B.get_mro($B.get_class(value)).some((type: Py) => namesOf(type)?.__get__);
}

function openCollection(value: Py, type: Py): Container | undefined {
  const name = $B.get_name(type);
  const around = (base: Py, before: string, after: string): Pick<Container, 'before' | 'after'> =>
    type === base ? { before, after } : { before: `${name}(${before}`, after: `${after})` };
  if (isKindOf(type, list)) return { ...around(list, '[', ']'), size: value.length, items: value };
  if (isKindOf(type, tuple)) {
    const items = { size: value.length, items: value, isFixed: true };
    const fields = $B.get_mro(type).map((each: Py) => namesOf(each)?._fields);
    const names = fields.find(Array.isArray);
    if (names) return { before: `${name}(`, after: ')', names, sign: '=', ...items };
    return { ...around(tuple, '(', value.length === 1 ? ',)' : ')'), ...items };
  }
  if (isKindOf(type, dict)) return { ...around(dict, '{', '}'), ...entriesOf(value), sign: ': ' };
  if (isKindOf(type, set) || isKindOf(type, frozenset)) {
    if (value.$used === 0) return closed(`${name}()`);
    return { ...around(set, '{', '}'), size: value.$used, items: firstOf(value) };
  }
  if (name !== 'deque' || isOwnClass(type)) return undefined;
  const items = firstOf($B.make_js_iterator_no_trace(value));
  return { before: 'deque([', after: '])', size: builtins.len(value), items };
}

export function open(value: Py): Container | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const type = $B.get_class(value);
  if (type === list) return { before: '[', after: ']', size: value.length, items: value };
  if (type === str || type === bytes || isPlain(type)) return undefined;
  if (isClass(value)) return openClass(value);
  if (type === bytearray) return closed(`bytearray(${spellBytes(value)})`);
  const collection = openCollection(value, type);
  if (collection || !isOwnClass(type) || isKindOf(type, builtins.BaseException)) return collection;
  const name = $B.get_name(type);
  const fields = fieldsOf(value);
  const member = fields.find(([key]) => key === '_name_');
  if (member) return { ...closed(`${name}.${member[1]}`), isFixed: true };
  if (isKindOf(type, str) || isKindOf(type, int) || isKindOf(type, float)) return undefined;
  return withFields(`${name}(`, fields, ')');
}

function spellString(text: string): string {
  const short = shortened(text, LONGEST_STRING);
  // Most need no escapes, and Brython's `repr` is slow.
  return /^[ -&(-[\]-~]*$/.test(short) ? `'${short}'` : repr($B.String(short));
}

function spellBytes({ source }: Py): string {
  const start = repr(bytes.$factory(Array.from(source.slice(0, MOST_ITEMS))));
  return source.length > MOST_ITEMS ? `${start}…` : start;
}

function functionInfo(value: Py, key: string): Py {
  return (value.im_func ?? value).$function_infos?.[$B.func_attrs[key]];
}

export function spell(value: Py): string {
  if (typeof value === 'number') return `${value}`;
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (typeof value === 'string') return spellString(value);
  if (typeof value === 'bigint')
    return BigInt.asIntN(MOST_BITS, value) === value ? String(value) : '<int>';
  if (value === undefined || value === null) return 'None';
  const type = $B.get_class(value);
  const name = $B.get_name(type);
  if (isPlain(type)) return repr(value);
  if (isKindOf(type, str)) return spellString(String(str.$to_string(value)));
  if (type === bytes) return spellBytes(value);
  if (type === $B.generator) return `generator ${value.js_gen.$name ?? ''}`.trim();
  if (isClass(value)) return `class ${$B.get_name(value)}`;
  if (isKindOf(type, builtins.BaseException)) return `${name}(${spellArguments(value)})`;
  const functionName = functionInfo(value, '__name__');
  return functionName ? `function ${functionName}` : `<${name}>`;
}

/** An error can be among its own arguments. */
function spellArguments({ args = [] }: Py): string {
  const isError = (value: Py): boolean => isKindOf($B.get_class(value), builtins.BaseException);
  return Array.from(args, (each) => (isError(each) ? '…' : spell(each))).join(', ');
}

export function spellError(thrown: Py): string {
  if (isClass(thrown)) return $B.get_name(thrown);
  const error = $B.exception(thrown);
  const type = $B.get_class(error);
  const [first, ...rest] = error.args ?? [];
  const isWords = rest.length === 0 && $B.get_class(first) === str && type !== builtins.KeyError;
  const words = isWords ? String(first) : spellArguments(error);
  return words ? `${$B.get_name(type)}: ${words}` : $B.get_name(type);
}

/** `from turtle import *` brings a hundred names that are not the learner's. */
export function isShown(name: string, value: Py, call: Call): boolean {
  if (value === undefined || value === null || HIDDEN_NAME.test(name)) return false;
  if (typeof value !== 'object' && typeof value !== 'function') return true;
  if ($B.get_class(value) === $B.module) return false;
  if (call.name !== '') return true;
  if (isClass(value)) return isOwnClass(value);
  const isFunction = typeof value === 'function' || value.im_func;
  return !isFunction || isOwnFile(functionInfo(value, '__file__'));
}
