import { transform, type Options, type Transform } from 'sucrase';
import { BuildError } from '../build-error.ts';

export type JsxOptions = Pick<
  Options,
  'jsxRuntime' | 'jsxImportSource' | 'jsxPragma' | 'jsxFragmentPragma'
>;

function transformsFor(language: string): Transform[] {
  if (language === 'tsx') return ['typescript', 'jsx'];
  // Create React App allows JSX in any script.
  return language.endsWith('ts') ? ['typescript'] : ['jsx'];
}

/** What a file's own comments say of its JSX. */
function pragmasIn(source: string): JsxOptions {
  const pragma = (name: string): string | undefined =>
    new RegExp(`/[/*][\\s*]*@${name} +([\\w@./$-]+)`).exec(source)?.[1];
  const jsxPragma = pragma('jsx');
  if (jsxPragma) return { jsxRuntime: 'classic', jsxPragma, jsxFragmentPragma: pragma('jsxFrag') };
  const jsxImportSource = pragma('jsxImportSource');
  return jsxImportSource ? { jsxRuntime: 'automatic', jsxImportSource } : {};
}

/** Takes out types and JSX. Every line stays where it was. */
export function compileScript(source: string, language: string, jsx: JsxOptions): string {
  try {
    return transform(source, {
      transforms: transformsFor(language),
      disableESTransforms: true,
      production: true,
      ...jsx,
      ...pragmasIn(source),
    }).code;
  } catch (error) {
    throw syntaxError(error);
  }
}

/** From Sucrase's error, or Acorn's. */
export function syntaxError(error: unknown): BuildError {
  const { message, loc } = error as { message: string; loc?: { line: number } };
  return new BuildError(`SyntaxError: ${message.replace(/ \(\d+:\d+\)$/, '')}`, {
    line: loc?.line,
  });
}
