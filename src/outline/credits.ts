/** Whose lessons they are, for those that have left their course's repository. */
export interface Credits {
  /** The course's name; may be empty. */
  readonly course: string;
  /** Names only. Those who wrote most come first. */
  readonly authors: readonly string[];
  readonly licence: { path: string; text: string } | null;
}

const isText = (value: unknown): value is string => typeof value === 'string';

/** Field by field, since anyone may have written it. */
export function readCredits({ course, authors, licence }: Record<string, unknown>): Credits {
  const { path, text } = (licence ?? {}) as Record<string, unknown>;
  return {
    course: isText(course) ? course : '',
    authors: Array.isArray(authors) ? authors.filter(isText) : [],
    licence: isText(path) && isText(text) ? { path, text } : null,
  };
}
