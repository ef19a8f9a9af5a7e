// A page or a component that has lost an answer's lines still has to run. Its scripts are mended as
// programs are. If the markup itself cannot stand, the whole file becomes a comment.
import { mendProgram, type Mended, type Versions } from './mend-program.ts';

const COMMENT = /(<!--[^]*?-->)/;
/** A comment is matched too, since it may speak of a `<script>`. */
const COMMENT_OR_SCRIPT = /<!--[^]*?-->|(<script\b[^>]*>)([^]*?)<\/script>/gi;
const TAG_OR_BLOCK = /<(\/?)([a-z][\w:.-]*)|\{([#/])(\w+)/gi;
/** Where markup can use a script's names: in braces, in a handler or a directive, or as a tag. */
const CODE_IN_MARKUP = /\{[^]*?\}|\s(on|[@:]|v-)[\w:.-]*="[^"]*"|\s\w+:\w+|<[A-Z]\w*/g;

export async function mendMarkup(path: string, { authors, trimmed }: Versions): Promise<string> {
  const scriptPath = /\blang=["']?ts/.test(authors) ? 'script.ts' : 'script.jsx';
  const [old, fresh] = [scriptsIn(authors), scriptsIn(trimmed)];
  const scripts: Mended[] = [];
  for (let at = 0; at < Math.max(old.length, fresh.length); at++)
    scripts.push(
      await mendProgram(scriptPath, { authors: old[at] ?? '', trimmed: fresh[at] ?? '' }),
    );

  const used = wordsIn(markupOf(trimmed).match(CODE_IN_MARKUP)?.join(' ') ?? '');
  const isBroken =
    unclosedIn(markupOf(authors)) !== unclosedIn(markupOf(trimmed)) ||
    scripts.some(({ lost }) => used.some((name) => lost.has(name))) ||
    lacksElement({ authors, trimmed }) ||
    showsUnknownName({ authors, trimmed });
  if (isBroken) return commentedOut(path, trimmed);
  return trimmed.replace(COMMENT_OR_SCRIPT, (whole, tag?: string) =>
    tag ? `${tag}${scripts.shift()?.text ?? ''}</script>` : whole,
  );
}

const scriptsIn = (text: string): string[] =>
  [...text.matchAll(COMMENT_OR_SCRIPT)].flatMap(([, , script]) => script ?? []);

const markupOf = (text: string): string => text.replace(COMMENT_OR_SCRIPT, '');

const wordsIn = (text: string): string[] => text.match(/\w+/g) ?? [];

/** Whether a script looks for an element that is gone. */
function lacksElement({ authors, trimmed }: Versions): boolean {
  const idsIn = (text: string): string[] => markupOf(text).match(/(?<=\sid=["'])[\w-]+/g) ?? [];
  const gone = idsIn(authors).filter((id) => !idsIn(trimmed).includes(id));
  return gone.some((id) => new RegExp(`['"#]${id}['"]`).test(scriptsIn(trimmed).join()));
}

/** A line that was put back from another lesson may show a `{name}` that only that lesson had. */
function showsUnknownName({ authors, trimmed }: Versions): boolean {
  const shown: string[] = markupOf(trimmed).match(/(?<=\{)[a-z]\w*(?=\})/g) ?? [];
  const elsewhere = wordsIn(trimmed.replace(/\{\w+\}/g, ''));
  return shown.some((name) => !authors.includes(`{${name}}`) && !elsewhere.includes(name));
}

/** For braces, and each tag or block that has an end: how many more are opened than closed. */
function unclosedIn(markup: string): string {
  const open = new Map<string, number>();
  const ended = new Set<string>();
  for (const [, tagEnd, tag, blockSign, block] of markup.matchAll(TAG_OR_BLOCK)) {
    const name = tag ?? `#${block}`;
    const isEnd = tagEnd === '/' || blockSign === '/';
    if (isEnd || block) ended.add(name);
    open.set(name, (open.get(name) ?? 0) + (isEnd ? -1 : 1));
  }
  const braces = markup.split('{').length - markup.split('}').length;
  const unclosed = [...open].filter(([name, n]) => n !== 0 && ended.has(name));
  return [braces, ...unclosed.sort()].join();
}

/** Comments do not nest, so each stretch between two of them gets its own. */
function commentedOut(path: string, text: string): string {
  const parts = text.split(COMMENT).map((part) => {
    if (COMMENT.test(part)) return part;
    return part.replaceAll('-->', '-- >').replace(/\S([^]*\S)?/, '<!-- $& -->');
  });
  // Vue refuses a file with no template.
  return parts.join('') + (path.endsWith('.vue') ? '\n<template></template>\n' : '');
}
