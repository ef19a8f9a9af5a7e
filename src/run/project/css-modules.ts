import { shortHash } from './short-hash.ts';

/** Comments, strings and addresses come first, so that nothing in them is taken for a brace. */
const TOKEN = /\/\*[^]*?\*\/|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|url\([^)"']*\)|[^{};"'/u]+|[^]/g;
const IN_SELECTOR =
  /\/\*[^]*?\*\/|\[[^\]]*\]|:global\(((?:[^()]|\([^()]*\))*)\)|:global\s([^,]*)|\.(-?[_a-z\P{ASCII}][\w\P{ASCII}-]*)/giu;

/** The statements of a sheet, each with the brace or semicolon that ends it. */
function statementsOf(css: string): string[] {
  const statements: string[] = [];
  let open = '';
  for (const [token] of css.matchAll(TOKEN)) {
    open += token;
    if (!/^[{};]$/.test(token)) continue;
    statements.push(open);
    open = '';
  }
  return [...statements, open];
}

/** Gives a sheet's classes names of their own. `classesOf` is for `composes: … from "other"`. */
export function scopeClasses(
  source: string,
  path: string,
  classesOf: (specifier: string) => Record<string, string>,
): { css: string; classes: Record<string, string> } {
  const classes = new Map<string, string>();
  const scoped = (name: string): string => `${name}_${shortHash(path)}`;
  let current: string[] = [];

  const selector = (text: string): string => {
    current = [];
    return text.replace(IN_SELECTOR, (whole, inside?: string, after?: string, name?: string) => {
      if (!name) return inside ?? after ?? whole;
      current.push(name);
      if (!classes.has(name)) classes.set(name, scoped(name));
      return `.${scoped(name)}`;
    });
  };
  const compose = (_: string, list: string, from?: string): string => {
    const others = from && from !== 'global' ? classesOf(from.slice(1, -1)) : {};
    const added = list.split(/\s+/).map((name) => {
      if (from) return others[name] ?? name;
      return classes.get(name) ?? scoped(name);
    });
    for (const name of current) classes.set(name, [classes.get(name), ...added].join(' '));
    return '';
  };
  const statements = statementsOf(source).map((statement) => {
    if (!statement.endsWith('{'))
      return statement.replace(
        /\bcomposes\s*:\s*([\w -]+?)(?:\s+from\s+([^\s;}]+))?\s*(?=[;}])/,
        compose,
      );
    return /^(\s|\/\*[^]*?\*\/)*@/.test(statement) ? statement : selector(statement);
  });
  return { css: statements.join(''), classes: Object.fromEntries(classes) };
}
