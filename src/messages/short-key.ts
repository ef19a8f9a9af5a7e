/** A sentence's FNV-1a hash. Built catalogues use it as the key, which halves their size. */
export function shortKey(english: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < english.length; at++)
    hash = Math.imul(hash ^ english.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
}
