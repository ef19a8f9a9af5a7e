import { transform } from 'sucrase';

/** Every line stays where it was. */
export default function stripTypes(source: string, hasJsx: boolean): string {
  return transform(source, {
    transforms: hasJsx ? ['typescript', 'jsx'] : ['typescript'],
    jsxRuntime: 'preserve',
    disableESTransforms: true,
  }).code;
}
