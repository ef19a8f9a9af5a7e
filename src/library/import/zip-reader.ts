// Only the reader of zip.js, to be loaded on demand. The package's main entry brings WebAssembly.
export { Uint8ArrayReader, ZipReader } from '@zip.js/zip.js/lib/zip-core-custom.js';
