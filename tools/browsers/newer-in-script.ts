import { parse, type CallExpression, type NewExpression, type Node } from 'acorn';
import { simple } from 'acorn-walk';
import { compatData, lacking, partsOf } from './oldest.ts';

interface Newer {
  /** Such as `Iterator`, `requestIdleCallback` and `URL.canParse`. */
  names: Set<string>;
  /** The methods whose name no older interface has, so that the name alone gives them away. */
  methods: Set<string>;
}

const GLOBAL_OBJECTS = new Set(['globalThis', 'self', 'window']);
const INSTANCES: Record<string, string> = { document: 'Document', navigator: 'Navigator' };
/** Calls of these can be told from an array's by what they are called on. */
const ITERATOR_HELPERS = /^(map|filter|flatMap|take|drop|find|some|every|reduce|forEach|toArray)$/;
const MAKES_ITERATOR = /^(keys|values|entries|matchAll)$/;
/** Properties of unreleased or rare interfaces have everyday names, such as `add` and `reset`. */
const EVERYDAY_INTERFACES =
  /^(Array|ArrayBuffer|TypedArray|Uint8Array|DataView|String|Map|WeakMap|Set|Promise|Date|Blob|Request|Response|Headers|ReadableStream|URL|URLSearchParams|Node|Element|Document|ShadowRoot|Range|Selection|HTML\w*Element|IDB\w+|StorageManager|Clipboard|Crypto)$/;

let known: Newer | undefined;

function findNewer(): Newer {
  const { api, javascript } = compatData();
  const names = new Set<string>();
  const methods = new Set<string>();
  const older = new Set<string>();
  for (const [owner, feature] of [...partsOf(javascript.builtins), ...partsOf(api)]) {
    if (lacking(feature).length > 0) names.add(owner);
    for (const [key, part] of partsOf(feature)) {
      const member = key.replace(/_static$/, '');
      if (lacking(part).length === 0) {
        older.add(member);
        continue;
      }
      names.add(owner === 'Window' ? member : `${owner}.${member}`);
      if (EVERYDAY_INTERFACES.test(owner) && member === key) methods.add(member);
    }
  }
  return { names, methods: new Set([...methods].filter((method) => !older.has(method))) };
}

function parseEither(code: string): Node {
  try {
    return parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
  } catch {
    return parse(code, { ecmaVersion: 'latest', sourceType: 'script' });
  }
}

function nameOf(node: Node): string {
  return node.type === 'Identifier' && 'name' in node ? String(node.name) : '';
}

/**
 * The built-ins and web APIs in a script that one of the oldest browsers lacks, each with a place
 * where it is used. One that the script first looks for, with `typeof`, is left out.
 */
export function newerInScript(code: string): Map<string, string> {
  known ??= findNewer();
  const { names, methods } = known;
  const found = new Map<string, string>();
  const lookedFor = new Set<string>();
  const note = (name: string, { start, end }: Node): void => {
    found.set(name, code.slice(Math.max(start - 60, end - 100, 0), end + 30));
  };
  const noteIfNewer = (name: string, node: Node): void => {
    if (names.has(name)) note(name, node);
  };
  const noteCallee = (node: CallExpression | NewExpression): void => {
    // A minifier makes up short names, and `ML` is also an interface.
    if (nameOf(node.callee).length > 3) noteIfNewer(nameOf(node.callee), node);
    // The build turns a literal that it cannot rewrite into such a call.
    const [, flags] = node.arguments;
    if (nameOf(node.callee) !== 'RegExp' || !flags) return;
    if (/^["'`][a-z]*v[a-z]*["'`]$/.test(code.slice(flags.start, flags.end)))
      note('the v flag', node);
  };
  simple(parseEither(code), {
    UnaryExpression({ operator, argument }) {
      if (operator !== 'typeof') return;
      const text = code.slice(argument.start, argument.end);
      lookedFor.add(text.replace(/^(globalThis|self|window)\./, ''));
    },
    Literal(node) {
      if (node.regex?.flags.includes('v')) note('the v flag', node);
    },
    NewExpression: noteCallee,
    MemberExpression(node) {
      const owner = nameOf(node.object);
      if (node.computed || !owner) return;
      if (names.has(owner) && /^[A-Z]\w{3}/.test(owner)) note(owner, node);
      else noteIfNewer(`${INSTANCES[owner] ?? owner}.${nameOf(node.property)}`, node);
    },
    CallExpression(node) {
      const { callee } = node;
      noteCallee(node);
      if (callee.type !== 'MemberExpression' || callee.computed || node.optional) return;
      const method = nameOf(callee.property);
      const { object } = callee;
      if (GLOBAL_OBJECTS.has(nameOf(object))) noteIfNewer(method, node);
      if (methods.has(method) && !names.has(`${nameOf(object)}.${method}`))
        note(`.${method}()`, node);
      if (object.type !== 'CallExpression' || object.callee.type !== 'MemberExpression') return;
      const isIterator =
        MAKES_ITERATOR.test(nameOf(object.callee.property)) &&
        (object.arguments.length === 0 || nameOf(object.callee.property) === 'matchAll');
      if (isIterator && ITERATOR_HELPERS.test(method)) note(`Iterator.${method}`, node);
    },
  });
  for (const name of lookedFor) found.delete(name);
  return found;
}
