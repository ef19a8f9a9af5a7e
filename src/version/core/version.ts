export const SCHEMES = [
  'semver',
  'lenient',
  'extended',
  'go',
  'composer',
  'php',
  'calver',
  'precision',
] as const;
export type Scheme = (typeof SCHEMES)[number];

export const LEVELS = ['major', 'minor', 'patch'] as const;
export type Level = (typeof LEVELS)[number];

/** A piece of a version that is compared as one: digits by value, a word as text. */
export type Part = bigint | string;

type Essential = 'scheme' | 'original' | 'canonical' | 'numbers';
type Fields = Pick<Version, Essential> & Partial<Omit<Version, Essential | 'toString' | 'toJSON'>>;

const NO_PARTS: readonly Part[] = Object.freeze([]);

/** The one shape that every scheme parses to. A text that a version lacks is empty. */
export class Version {
  readonly scheme: Scheme;
  readonly original: string;
  readonly canonical: string;
  /** Most significant first, and padded as in the canonical form. A Composer branch has none. */
  readonly numbers: readonly bigint[];
  /** How many of the numbers were written. */
  readonly precision: number;
  /** What was written before the numbers, such as `v`. */
  readonly prefix: string;
  /** All that follows the numbers, such as `-rc.1+linux`. In a calendar version, the modifier. */
  readonly suffix: string;
  readonly pre: string;
  readonly build: string;
  /** The name in Composer's `dev-<name>`. */
  readonly branch: string;
  /** The calendar format that matched. */
  readonly format: string;
  /** Split once for ordering: the pre-release, or in `php` and `composer` the whole version. */
  readonly parts: readonly Part[];

  constructor(fields: Fields) {
    this.scheme = fields.scheme;
    this.original = fields.original;
    this.canonical = fields.canonical;
    this.numbers = Object.freeze(fields.numbers);
    this.precision = fields.precision ?? fields.numbers.length;
    this.prefix = fields.prefix ?? '';
    this.suffix = fields.suffix ?? '';
    this.pre = fields.pre ?? '';
    this.build = fields.build ?? '';
    this.branch = fields.branch ?? '';
    this.format = fields.format ?? '';
    this.parts = fields.parts ? Object.freeze(fields.parts) : NO_PARTS;
    Object.freeze(this);
  }

  toString(): string {
    return this.canonical;
  }

  toJSON(): string {
    return this.canonical;
  }
}
