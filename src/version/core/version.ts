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

/**
 * The one shape that every scheme parses to. A text that a version lacks is empty.
 * The fields are only declared, or each would be set twice.
 */
export class Version {
  declare readonly scheme: Scheme;
  declare readonly original: string;
  declare readonly canonical: string;
  /** Most significant first, and padded as in the canonical form. A Composer branch has none. */
  declare readonly numbers: readonly bigint[];
  /** How many of the numbers were written. */
  declare readonly precision: number;
  /** What was written before the numbers, such as `v`. */
  declare readonly prefix: string;
  /** All that follows the numbers, such as `-rc.1+linux`. In a calendar version, the modifier. */
  declare readonly suffix: string;
  declare readonly pre: string;
  declare readonly build: string;
  /** The name in Composer's `dev-<name>`. */
  declare readonly branch: string;
  /** The calendar format that matched. */
  declare readonly format: string;
  /** Split once for ordering: the pre-release, or in `php` and `composer` the whole version. */
  declare readonly parts: readonly Part[];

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
