import { transform, type Options, type Transform } from 'sucrase';
import { BuildError } from '../build-error.ts';
import { faultInTags, likelyFaultInTags } from './check-jsx.ts';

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
  const transforms = transformsFor(language);
  const options: Options = { transforms, disableESTransforms: true, production: true };
  const hasTags = transforms.includes('jsx') && /<\/|\/>/.test(source);
  let code: string;
  try {
    ({ code } = transform(source, { ...options, ...jsx, ...pragmasIn(source) }));
  } catch (error) {
    const fault = hasTags ? likelyFaultInTags(source) : undefined;
    throw fault ?? syntaxError(error);
  }
  if (!hasTags) return code;
  const untyped =
    language === 'tsx' ? transform(source, { ...options, jsxRuntime: 'preserve' }).code : source;
  const fault = faultInTags(untyped);
  if (fault) throw fault;
  return code;
}

/** From Sucrase's error, or Acorn's. */
export function syntaxError(error: unknown): BuildError {
  const { message, loc } = error as { message: string; loc?: { line: number } };
  return new BuildError(`SyntaxError: ${message.replace(/ \(\d+:\d+\)$/, '')}`, {
    line: loc?.line,
  });
}
