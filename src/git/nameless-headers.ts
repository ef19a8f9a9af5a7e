/** For a commit that only Treering reads, so that no author has to be made up. */
export function namelessHeaders(when: Date): string {
  const nobody = ` <> ${Math.floor(when.getTime() / 1000)} +0000`;
  return `author ${nobody}\ncommitter ${nobody}\n`;
}
