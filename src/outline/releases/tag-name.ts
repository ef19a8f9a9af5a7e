/** What a tag's name says, before any scheme has read it. */
export interface TagName {
  /** What comes ahead of the version, such as `pkg@`. */
  family: string;
  text: string;
  isCalendar: boolean;
}

/** The family of tags that are just a version, or "release-" and one. */
export const PLAIN = 'v';

/** Ways to split a name into a prefix and a version. The first that fits wins. */
const SHAPES = [
  // pkg@1.2.3, pkg/v1.2.3
  /^(.*[@/]v?)(\d[^/]*)$/i,
  // 1.2, v2-rc1, release-1.2, REL_1_2
  /^((?:.*?[-_ ])??(?:v\.?)?)(\d+(?:[._-]\d.*|$|-[a-z]+\.?\d*$))/i,
  // go1.21
  /^([a-z]+)(\d+\.\d.*)$/i,
];
const PLAIN_PREFIX = /^((release[sd]?|rel|version|ver|tag)[-_/ .]?)?v?\.?$/i;
const STARTS_WITH_DATE = /^(199|20\d)\d([._-]\d|[01]\d[0-3]\d(\D|$))/;

/** Null when the name holds no version number or date. */
export function readTagName(name: string): TagName | null {
  const match = SHAPES.find((shape) => shape.test(name))?.exec(name);
  if (!match) return null;
  const [, prefix = '', text = ''] = match;
  const family = PLAIN_PREFIX.test(prefix) ? PLAIN : prefix.replace(/(?<=[-_@/ ])v$/i, '');
  if (STARTS_WITH_DATE.test(text)) return { family, text, isCalendar: true };

  // One number is a version only if the prefix says so: `step-3` and `issue-123` only count things.
  const hasTwoNumbers = /^\d+[._]\d/.test(text);
  if (!hasTwoNumbers && !announcesVersion(prefix)) return null;
  const dotted = text.replace(/^\d+(_\d+)+/, (numbers) => numbers.replaceAll('_', '.'));
  return { family, text: dotted, isCalendar: false };
}

function announcesVersion(prefix: string): boolean {
  return prefix !== '' && (PLAIN_PREFIX.test(prefix) || /[-_@/]v$/i.test(prefix));
}
