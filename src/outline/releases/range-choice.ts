import { TreeringError } from '../../base/errors.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import { message } from '../../messages/messages.ts';
import {
  describeRange,
  matches,
  parseRange,
  SYNTAXES,
  VersionError,
  type Syntax,
} from '../../version/index.ts';
import type { Release } from './tag-run.ts';

export interface ChosenRange {
  syntax: Syntax;
  meaning: string;
  /** The names of the releases that it takes in. */
  matching: string[];
  /** Other syntaxes that would read the text as other releases. */
  rivals: Syntax[];
}

interface Fault {
  syntax: Syntax;
  error: VersionError;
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
  const preferred = [...new Set<Syntax>([home, 'npm', ...SYNTAXES])];
  const syntaxes = asked ? preferred.filter((syntax) => syntax === asked) : preferred;
  const readings: Omit<ChosenRange, 'rivals'>[] = [];
  const faults: Fault[] = [];
  for (const syntax of syntaxes) {
    try {
      const range = parseRange(text, syntax);
      const matching = releases
        .filter(({ version }) => matches(range, version))
        .map(({ name }) => name);
      readings.push({ syntax, meaning: describeRange(range), matching });
    } catch (error) {
      if (!(error instanceof VersionError)) throw error;
      faults.push({ syntax, error });
    }
  }
  const [chosen, ...others] = readings;
  if (!chosen) throw refusal(faults, asked);
  // A tag's name holds no space.
  const rivals = others.filter(({ matching }) => matching.join(' ') !== chosen.matching.join(' '));
  return { ...chosen, rivals: rivals.map(({ syntax }) => syntax) };
}

/** The syntax that read furthest is most likely the one that was meant. */
function refusal(faults: Fault[], asked: string | undefined): TreeringError {
  const hint = message('Write it like “>=1.0 <2” or “^1.2”, or choose another syntax.');
  const [furthest] = faults.toSorted((a, b) => b.error.position - a.error.position);
  if (!furthest)
    return new TreeringError(
      'bad-range',
      message('There is no range syntax called “{name}”.', { name: asked ?? '' }),
      hint,
    );
  const { syntax, error } = furthest;
  const cause = message(
    'That range cannot be read as {syntax}: {reason}, at character {position}.',
    { syntax, reason: error.reason, position: error.position + 1 },
  );
  return new TreeringError('bad-range', cause, hint);
}
