const MEDIA =
  /\.(a?png|jpe?g|jfif|gif|svg|ico|webp|avif|bmp|mp[34]|webm|og[gv]|wav|flac|aac|opus|mov|m4a|vtt|woff2?|eot|[ot]tf|pdf|gl(b|tf)|hdr|webmanifest)$/i;

/** Whether importing a file gives its address. */
export function isMedia(path: string): boolean {
  return MEDIA.test(path);
}
