// A sample's code is written once, in English. A translation gives its strings and each step's prose.
import type { Catalogue } from '../../src/messages/messages.ts';
import type { Step } from './read-outline.ts';

export interface Translation {
  /** For each string in the code, and each test's name. */
  code: Record<string, string>;
  /**
   * Each step's title and prose, by its number. `{{example}}` stands for the English step's block of
   * code, and `{{Run}}` for that button's name in the language's catalogue.
   */
  steps: Record<string, string>;
}

const WORDS_IN_CODE = /"([^"\n]*)"|(?<=def )test_\w+/g;
const EXAMPLE = /^```[^]*?^```/m;

/** Throws where the English has something that the translation lacks. */
export function translateSteps(steps: Step[], translation: Translation, names: Catalogue): Step[] {
  const translateCode = (code: string): string =>
    code.replace(WORDS_IN_CODE, (whole, inQuotes?: string) => {
      const translated = translation.code[inQuotes ?? whole];
      if (!translated) throw new Error(`A translation of the sample lacks ${whole}.`);
      return inQuotes === undefined ? translated : `"${translated}"`;
    });

  return steps.map(({ number, message, patch, steps: inner }) => {
    const prose = translation.steps[number];
    if (!prose) throw new Error(`A translation of the sample lacks step ${number}.`);
    const [example = ''] = EXAMPLE.exec(message) ?? [];
    return {
      number,
      message: prose
        .replace('{{example}}', () => translateCode(example))
        .replace(/\{\{(.+?)\}\}/g, (_, name: string) => names[name] ?? name),
      patch: translateCode(patch),
      steps: translateSteps(inner, translation, names),
    };
  });
}
