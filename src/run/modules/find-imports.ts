// For code that may be large or minified: a lexer takes a small part of the time that a parser does.
import { parse, type ImportSpecifier } from 'es-module-lexer/js';

export interface FoundImport {
  /** `import … from`, `import()` or `import.meta`. */
  kind: 'static' | 'dynamic' | 'meta';
  /** Absent where it is only known when the code runs. */
  specifier?: string;
  /** The specifier with its quotes, the argument of `import()`, or all of `import.meta`. */
  start: number;
  end: number;
  /** Such as `with { type: 'json' }`. */
  hasAttributes: boolean;
}

export interface FoundImports {
  imports: FoundImport[];
  hasDefaultExport: boolean;
  isModule: boolean;
}

function described({ n, s, e, d, a }: ImportSpecifier): FoundImport {
  const found = { specifier: n, start: s, end: e, hasAttributes: a >= 0 };
  if (d === -1) return { ...found, kind: 'static', start: s - 1, end: e + 1 };
  return { ...found, kind: d === -2 ? 'meta' : 'dynamic' };
}

/** Throws where the text is not JavaScript. */
export function findImports(text: string): FoundImports {
  const [imports, exports, , isModule] = parse(text);
  return {
    imports: imports.map(described),
    hasDefaultExport: exports.some(({ n }) => n === 'default'),
    isModule,
  };
}
