// What an author's own check asks about a page, and what comes back.

export interface Query {
  element: string;
  style: Record<string, string>;
}

/** Each match's text, and its first style that is not as asked. Null for a bad selector. */
export type Answer = { text: string; wrongStyle?: [property: string, value: string] }[] | null;
