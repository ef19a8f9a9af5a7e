// Which language a tutorial is written in, for its exports to declare.
import { numberSteps, type Outline } from '../../outline/outline.ts';

const SAMPLED_STEPS = 200;
const LONGEST_SAMPLE = 2000;
const NOT_WORDS = /```[^]*?(```|$)|`[^`\n]*`|<[^<>]*>|\S*[/_@=\\]\S*|^( {4}|\t).*/gm;
/** By ISO 15924. Japanese is told from Chinese by its kana. */
const SCRIPTS =
  `Hani Hang Cyrl Arab Hebr Grek Deva Beng Guru Gujr Taml Telu Knda Mlym Sinh Thai Laoo
  Khmr Mymr Geor Armn Ethi Thaa`.split(/\s+/);
/** Anything but Latin letters and punctuation. Most texts have none, and skip a pass for each script. */
const BEYOND_LATIN = /[^\0-\u024f\u2000-\u206f]/;
/** Several languages share each of these, and franc tells them apart. */
const SHARED_SCRIPTS = ['Cyrl', 'Arab', 'Deva'];
/** Titles such as "Add README" are too terse for franc, which knows only running text. */
const ENGLISH =
  /^(the|and|with|for|from|of|to|this|that|it|add(ed|s)?|fix(ed|es)?|use|updated?|removed?|initial|make|created?|step)$/;
const SHORTEST_FOR_FRANC = 60;

/** A BCP 47 tag; `und` when it cannot be told. */
export function tutorialLanguage(outline: Outline): Promise<string> {
  const steps = numberSteps(outline.steps);
  const stride = Math.ceil(steps.length / SAMPLED_STEPS);
  const sampled = steps.filter((_, index) => index % stride === 0);
  const texts = sampled.map(({ title, prose }) => `${title}\n${prose}`.slice(0, LONGEST_SAMPLE));
  return languageOf(texts.map((text) => text.replace(NOT_WORDS, ' ')).join('\n'));
}

export async function languageOf(text: string): Promise<string> {
  const script = mainScript(text);
  if (script === 'Hani') {
    const kana = count(text, /[\p{sc=Hira}\p{sc=Kana}]/gu);
    return kana > count(text, /\p{sc=Hani}/gu) / 10 ? 'ja' : 'zh';
  }
  const words = text.toLowerCase().match(new RegExp(`[\\p{sc=${script}}\\p{M}]+`, 'gu')) ?? [];
  if (script === 'Latn') {
    const english = words.filter((word) => ENGLISH.test(word)).length;
    if (english > words.length / 12) return 'en';
    const isPlain = words.every((word) => /^[a-z]+$/.test(word));
    return (await guess(words, isPlain)) ?? (isPlain ? 'en' : 'und');
  }
  const guessed = SHARED_SCRIPTS.includes(script) ? await guess(words, false) : null;
  return guessed ?? new Intl.Locale(`und-${script}`).maximize().language;
}

/** Names from code are in Latin letters whatever the language, so another script needs no majority. */
function mainScript(text: string): string {
  if (!BEYOND_LATIN.test(text)) return 'Latn';
  let best = { script: 'Latn', size: count(text, /\p{sc=Latn}/gu) / 2 };
  for (const script of SCRIPTS) {
    const kana = script === 'Hani' ? '\\p{sc=Hira}\\p{sc=Kana}' : '';
    const lettersInEach = script === 'Hani' || script === 'Hang' ? 3 : 1;
    const size = count(text, new RegExp(`[\\p{sc=${script}}${kana}]`, 'gu')) * lettersInEach;
    if (size > best.size) best = { script, size };
  }
  return best.script;
}

/** Null when there is too little to go by. */
async function guess(words: string[], mayBeEnglish: boolean): Promise<string | null> {
  const { francAll } = await import('franc-min');
  const scores = francAll(words.join(' '), { minLength: SHORTEST_FOR_FRANC });
  const code = scores[0]?.[0] ?? 'und';
  if (code === 'und') return null;
  const english = scores.find(([each]) => each === 'eng')?.[1] ?? 0;
  return mayBeEnglish && english > 0.9 ? 'en' : new Intl.Locale(code).language;
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** A tag that a person typed, in its proper form; `und` when it is none. */
export function languageTag(typed: string): string {
  try {
    const tag = new Intl.Locale(typed.trim().replaceAll('_', '-')).toString();
    return /^[a-z]{2,3}(-|$)/.test(tag) ? tag : 'und';
  } catch {
    return 'und';
  }
}
