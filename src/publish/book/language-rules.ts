import type { FixedOptions } from '../../render/fixed-html.ts';
import { languageNamed } from '../../render/languages.ts';
import type { BuildContext } from './build-context.ts';

const MOST_SLICES = 5;

interface Rule {
  /** A text is matched against the path's ending. */
  test: RegExp | string;
  language: string;
}

/** `rendering.languages`: the first rule that fits a path names its language. */
export class LanguageRules {
  readonly #context: BuildContext;
  readonly #known = new Map<string, string | undefined>();
  #rules: Rule[] = [];

  constructor(context: BuildContext) {
    this.#context = context;
    const { config, report } = context;
    for (const [pattern, language] of config.languages) {
      const place = config.placeOf(pattern);
      try {
        this.#rules.push({
          test: /^\/.+\/$/.test(pattern) ? fromRuby(pattern) : pattern,
          language,
        });
      } catch {
        const message = `${pattern} is not a regular expression that a browser knows. Mend it, or give a file extension.`;
        report.errors.push({ ...place, message });
      }
      if (language && !languageNamed(language)) {
        const message = `highlight.js has no language “${language}”, so those files are not coloured.`;
        report.notes.push({ ...place, message });
      }
    }
  }

  /** Which paths a diff holds is known only once it is drawn, so it may have to be drawn again. */
  async apply(draw: (options: FixedOptions) => Promise<string>): Promise<string> {
    const fresh = new Set<string>();
    const languageOf = (path: string): string | undefined => {
      if (!this.#known.has(path)) fresh.add(path);
      return this.#known.get(path);
    };
    const options = { mostSlices: MOST_SLICES, languageOf };
    const html = await draw(options);
    const paths = [...fresh];
    await this.#learn(paths);
    return paths.some((path) => this.#known.get(path)) ? draw(options) : html;
  }

  async #learn(paths: string[]): Promise<void> {
    const matching = await this.#matchingPatterns(paths);
    for (const [index, path] of paths.entries()) {
      const fits = ({ test }: Rule): boolean | undefined =>
        typeof test === 'string' ? `/${path}`.endsWith(test) : matching[index]?.includes(test);
      this.#known.set(path, this.#rules.find(fits)?.language);
    }
  }

  /** For each path, the regular expressions that match it. One that is too slow ends all the rules. */
  async #matchingPatterns(paths: string[]): Promise<RegExp[][]> {
    const { sandbox, config, report } = this.#context;
    const patterns = this.#rules.map(({ test }) => test).filter((test) => test instanceof RegExp);
    if (patterns.length === 0 || paths.length === 0) return [];
    const answers = await sandbox.matchPatterns(patterns, paths);
    if (answers) return answers.map((isMatch) => patterns.filter((_, index) => isMatch[index]));

    const message = `A regular expression here takes too long on “${paths[0]}”. Make it simpler.`;
    report.errors.push({ ...config.placeOf('languages'), message });
    this.#rules = [];
    return [];
  }
}

/** Ruby spells the two ends of a string its own way. */
function fromRuby(pattern: string): RegExp {
  const ends: Record<string, string> = { '\\A': '^', '\\z': '$', '\\Z': '$' };
  return new RegExp(pattern.slice(1, -1).replace(/\\./g, (escape) => ends[escape] ?? escape));
}
