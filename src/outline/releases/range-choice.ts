import { TreeringError } from '../../base/errors.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import {
  describeRange,
  matches,
  parseRange,
  SYNTAXES,
  VersionError,
  type Syntax,
} from '../../version/index.ts';
import type { Release } from './tag-versions.ts';

export interface ChosenRange {
  syntax: Syntax;
  meaning: string;
  /** The names of the releases that it takes in. */
  matching: string[];
  /** Other syntaxes that would read the text as other releases. */
  rivals: Syntax[];
}

const MANIFESTS: Record<string, Syntax> = {
  'package.json': 'npm',
  'Cargo.toml': 'cargo',
  'composer.json': 'composer',
  'mix.exs': 'hex',
  'go.mod': 'go',
};

/** The syntax that a project's own users would write ranges in. */
export async function homeSyntax(objects: ObjectStore, tree: string): Promise<Syntax> {
  const names = new Set((await objects.tree(tree)).map(({ name }) => name));
  return Object.entries(MANIFESTS).find(([name]) => names.has(name))?.[1] ?? 'npm';
}

/** Reads a range in the syntax asked for; failing that in the project's own, then in any that fits. */
export function chooseRange(
  text: string,
  releases: readonly Release[],
  { asked, home }: { asked?: string; home: Syntax },
): ChosenRange {
  const syntaxes = [...new Set([home, 'npm' as const, ...SYNTAXES])].filter(
    (syntax) => !asked || syntax === asked,
  );
  const faults: (VersionError & { syntax: Syntax })[] = [];
  const readings = syntaxes.flatMap((syntax) => {
    try {
      const range = parseRange(text, syntax);
      const matching = releases
        .filter(({ version }) => matches(range, version))
        .map(({ name }) => name);
      return { syntax, meaning: describeRange(range), matching };
    } catch (error) {
      if (!(error instanceof VersionError)) throw error;
      faults.push(Object.assign(error, { syntax }));
      return [];
    }
  });
  const [chosen, ...others] = readings;
  if (chosen) {
    const rivals = others
      .filter(({ matching }) => matching.join() !== chosen.matching.join())
      .map(({ syntax }) => syntax);
    return { ...chosen, rivals };
  }
  const [fault] = faults.sort((a, b) => b.position - a.position);
  throw new TreeringError(
    'bad-range',
    fault
      ? `That range cannot be read as ${fault.syntax}: ${fault.reason}, at character ${fault.position + 1}.`
      : `There is no range syntax called “${asked}”.`,
    'Write it like “>=1.0 <2” or “^1.2”, or choose another syntax.',
  );
}
