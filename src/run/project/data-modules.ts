// The modules that stand for files which are not code.
import { printParseErrorCode, visit } from 'jsonc-parser';
import { message } from '../../messages/messages.ts';
import { isMedia } from '../modules/media.ts';
import { BuildError } from './build-error.ts';
import type { Project } from './project.ts';

export interface MadeModule {
  code: string;
  /** Null where they cannot be known. */
  exports: string[] | null;
}

/** Exports the value of `expression`, and its fields `names`. */
export function valueModule(expression: string, names: readonly string[] = []): MadeModule {
  const usable = names.filter(
    (name) => /^[a-z_$][\w$]*$/i.test(name) && !/^(default|__commonJs)$/.test(name),
  );
  const fields = usable.map(
    (name) => `const _${name} = value.${name}; export { _${name} as ${name} };`,
  );
  const whole = `const value = ${expression}; export { value as default, value as __commonJs };`;
  return { code: [whole, ...fields].join('\n'), exports: ['default', ...usable] };
}

export function jsonModule(text: string): MadeModule {
  try {
    const value: unknown = JSON.parse(text);
    return valueModule(`JSON.parse(${JSON.stringify(text)})`, Object.keys(value ?? {}));
  } catch (error) {
    // Browsers do not agree on how to say where.
    const faults: BuildError[] = [];
    const onError = (code: number, _offset: number, _length: number, line: number): void => {
      const words = printParseErrorCode(code)
        .replace(/\B[A-Z]/g, ' $&')
        .toLowerCase();
      faults.push(
        new BuildError(message('SyntaxError: This is not JSON: {cause}.', { cause: words }), {
          line: line + 1,
        }),
      );
    };
    visit(text, { onError }, { disallowComments: true });
    throw faults[0] ?? new BuildError(String(error));
  }
}

/** A picture as a React component, which Create React App and Vite's SVGR plugin offer. */
export function svgComponent(svg: string, react: string): string {
  return `import { createElement } from ${JSON.stringify(react)};
export function ReactComponent(props) {
  const svg = new DOMParser().parseFromString(${JSON.stringify(svg)}, 'text/html').querySelector('svg');
  const camel = (name) => name.replace(/[-:](.)/g, (_, letter) => letter.toUpperCase());
  const own = [...svg.attributes].filter(({ name }) => name !== 'style')
    .map(({ name, value }) => [name === 'class' ? 'className' : camel(name), value]);
  return createElement('svg', { ...Object.fromEntries(own), ...props, dangerouslySetInnerHTML: { __html: svg.innerHTML } });
}`;
}

/** Whether importing a file gives its text, rather than its address. Webpack's rules may say. */
export function isImportedAsText(path: string, { config }: Project): boolean {
  for (const rule of config.split(/\btest\s*:\s*/).slice(1)) {
    const [, pattern, flags] = /^\/((?:\\.|[^/\n])+)\/(i?)/.exec(rule) ?? [];
    if (!pattern || !matches(pattern, flags, path)) continue;
    if (/(raw|glsl|text|html)-loader|asset\/source/.test(rule)) return true;
    if (/(url|file)-loader|['"]asset/.test(rule)) return false;
  }
  return !isMedia(path);
}

function matches(pattern: string, flags: string | undefined, path: string): boolean {
  try {
    return new RegExp(pattern, flags).test(path);
  } catch {
    return false;
  }
}
