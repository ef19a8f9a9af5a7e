// These plug-ins come with no types, and the published ones describe an older markdown-it.
declare module 'markdown-it-footnote' {
  export default function footnotes(markdown: import('markdown-it').MarkdownIt): void;
}

declare module 'markdown-it-emoji/lib/data/full.mjs' {
  const byName: Record<string, string>;
  export default byName;
}
