import path from 'path-browserify';
import { encodePath } from '../../../base/paths.ts';

export { URL, URLSearchParams };
const { URL, URLSearchParams } = globalThis;

export function fileURLToPath(url: string | URL): string {
  return decodeURIComponent(new URL(url).pathname);
}

export function pathToFileURL(file: string): URL {
  return new URL(`file://${encodePath(path.resolve(file))}`);
}
