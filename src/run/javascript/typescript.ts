import { transform, type Options, type Transform } from 'sucrase';

/** Takes out types, and turns JSX into calls or leaves it. Every line stays where it was. */
export default function compile(
  source: string,
  transforms: Transform[],
  jsxRuntime: Options['jsxRuntime'],
): string {
  return transform(source, { transforms, jsxRuntime, disableESTransforms: true, production: true })
    .code;
}
