// These plug-ins come with no types, and the published ones describe an older markdown-it.
declare module 'markdown-it-footnote' {
  export default function footnotes(markdown: import('markdown-it').MarkdownIt): void;
}

declare module 'markdown-it-emoji' {
  export function full(
    markdown: import('markdown-it').MarkdownIt,
    options: { shortcuts: Record<string, string> },
  ): void;
}
