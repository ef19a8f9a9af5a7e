// Stands in for `node:zlib`, which just-bash imports even in its browser build.
function unavailable(): never {
  throw new Error('gzip is not available in browser environments');
}

export const constants = {};
export { unavailable as gunzipSync, unavailable as gzipSync };
