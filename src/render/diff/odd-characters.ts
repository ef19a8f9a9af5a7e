// Characters that take no room, pass for a space, or reorder the text around them.

const ODD = new RegExp(
  [
    // These belong where they are: a region's flag, a key cap, and a joiner or a variation
    // selector in an emoji or in a script that needs one.
    String.raw`(\u{1f3f4}[\u{e0061}-\u{e007a}]{4,6}\u{e007f}|\ufe0f\u20e3|` +
      String.raw`(?<=[^\0-\x7f\p{DI}])(?:\p{VS}\u200d?|[\u200c\u200d]))`,
    String.raw`(?![\t\n ])[\p{Cc}\p{Z}\p{DI}]`,
  ].join('|'),
  'gu',
);

/**
 * Draws the odd characters in a line of HTML. Each stays in the text beside its name, which cannot
 * be selected, and in a box of its own, outside which it reorders nothing.
 */
export function showOddCharacters(html: string): string {
  if (!/[^\t\n -~]/.test(html)) return html;
  return html.replace(ODD, (character, isInPlace?: string) => {
    if (isInPlace) return character;
    const code = character.codePointAt(0) ?? 0;
    const name = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
    if (/\p{Zs}/u.test(character))
      return `<span class="odd-space" title="${name}">${character}</span>`;
    // HTML's parser would turn these two into a line break and nothing.
    const itself = character === '\r' || code === 0 ? '' : character;
    return `<span class="odd" data-code="${code}"><span class="odd-name">${name}</span><bdi>${itself}</bdi></span>`;
  });
}
