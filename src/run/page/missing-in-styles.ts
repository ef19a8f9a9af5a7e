// A browser asks for a style's file only when something uses it, and never says that it failed.
import type { CssLink } from './css-links.ts';
import type { Site } from './site.ts';

const CHECK_EVERY_MS = 500;
const STATES = /::?(before|after|marker|placeholder|hover|focus[\w-]*|active|visited)\b|&/g;

/** Gives a function that names a style's missing file once the page would have asked for it. */
export function watchMissingInStyles(site: Site): (address: string, found: CssLink) => void {
  const waiting = new Map<string, { address: string; isUsed(): boolean }>();
  const check = (): void => {
    for (const [key, { address, isUsed }] of waiting) {
      if (!isUsed()) continue;
      site.reportMissing(address);
      waiting.delete(key);
    }
    if (waiting.size > 0) setTimeout(check, CHECK_EVERY_MS);
  };
  return (address, { rule, block }) => {
    if (waiting.size === 0) setTimeout(check, CHECK_EVERY_MS);
    const isFont = /^@font-face/i.test(rule);
    const isUsed = (): boolean => (isFont ? hasFailed(block()) : isMatched(rule));
    waiting.set(`${address} ${rule}`, { address, isUsed });
  };
}

/** A font usually has several sources, of which one is enough. */
function hasFailed(fontFace: string): boolean {
  const bare = (family: string): string => family.replace(/["']/g, '').trim();
  const wanted = bare(/font-family\s*:([^;}]*)/i.exec(fontFace)?.[1] ?? '');
  let isFailed = false;
  document.fonts.forEach(({ family, status }) => {
    if (status === 'error' && bare(family) === wanted) isFailed = true;
  });
  return isFailed;
}

function isMatched(selector: string): boolean {
  try {
    return document.querySelector(selector.replace(STATES, '')) !== null;
  } catch {
    // It is outside any rule, or in one that is not a selector's.
    return true;
  }
}
