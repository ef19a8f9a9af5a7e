import type { Token } from 'markdown-it';
import { decodePath, linkedPath } from '../../base/paths.ts';
import { message, type Message } from '../../messages/messages.ts';
import { otherPicturePaths } from '../../outline/picture-paths.ts';
import { escapeHtml, NEW_TAB } from '../html.ts';
import { imageUrl } from '../images.ts';
import { labelHtml, wordsHtml } from '../words-html.ts';
import type { MarkdownPlace } from './place.ts';
import { replaceWithHtml } from './rules.ts';

const MOST_IMAGE_CHARACTERS = 20_000_000;

/** Replaces links and pictures with their HTML. */
export async function renderLinks(tokens: Token[], place: MarkdownPlace): Promise<void> {
  let room = MOST_IMAGE_CHARACTERS;
  const ends: string[] = [];
  for (const token of tokens) {
    if (token.type === 'link_open') {
      const href = String(token.attrGet('href') ?? '').trim();
      const tags = linkTags(href, place, attributes(token, ['title']));
      // `Vec<std::string>` looks like a link to Markdown.
      const [start, end] = token.markup === 'autolink' && !tags[0] ? ['&lt;', '&gt;'] : tags;
      replaceWithHtml(token, start);
      ends.push(end);
    } else if (token.type === 'link_close') {
      replaceWithHtml(token, ends.pop() ?? '');
    } else if (token.type === 'image') {
      const html = await imageHtml(token, place, room > 0, ends.length > 0);
      room -= html.length;
      replaceWithHtml(token, html);
    }
  }
}

function attributes(token: Token, names: string[]): string {
  const given = (token.attrs ?? []).filter(([name]) => names.includes(name));
  return given.map(([name, value]) => ` ${name}="${escapeHtml(String(value))}"`).join('');
}

/** A URL parser would read `\\[` as a host, and throw. */
function pathOf(address: string, from?: string): string | null {
  return linkedPath(address.replaceAll('\\', '%5C').replace(/\p{Cc}/gu, ''), from);
}

function linkTags(
  href: string,
  { file, source = file, linkTo, stepAt, pathInStep, headingPrefix }: MarkdownPlace,
  title: string,
): [start: string, end: string] {
  const path = pathOf(href, file);
  const linked = href.startsWith('#') ? file : path;
  if (linkTo && typeof linked === 'string') {
    const address = linkTo(linked, /#.*/.exec(href)?.[0] ?? '');
    return address ? [`<a href="${escapeHtml(address)}"${title}>`, '</a>'] : ['', ''];
  }
  if (/^#\d+(\.\d+)*$/.test(href)) return [`<a href="${href}"${title}>`, '</a>'];
  if (headingPrefix && href.startsWith('#')) {
    const id = headingPrefix + decodePath(href.slice(1)).toLowerCase();
    return [`<a href="#${escapeHtml(id)}" data-action="jump"${title}>`, '</a>'];
  }
  if (/^(https?:|mailto:)/i.test(href))
    return [`<a href="${escapeHtml(href)}" ${NEW_TAB}${title}>`, '</a>'];
  if (!path) return ['', ''];
  const step = file === undefined ? undefined : stepAt?.(pathOf(href, source) ?? path);
  if (step) return [`<a href="#${step}"${title}>`, '</a>'];
  const own = pathInStep ? pathInStep(path) : path;
  if (!own) return ['', ''];
  return [
    `<button class="file-link" data-action="source" data-path="${escapeHtml(own)}"${title}>`,
    '</button>',
  ];
}

/** Unless asked for, a picture from the web becomes a link, so that reading tells no other host about the reader. */
async function imageHtml(
  image: Token,
  place: MarkdownPlace,
  hasRoom: boolean,
  insideLink: boolean,
): Promise<string> {
  // Without its scheme, `//host/a.svg` would fail in a site opened from a folder.
  const source = String(image.attrGet('src') ?? '')
    .trim()
    .replace(/^\/\/(?=\w)/, 'https://');
  const text = (image.children ?? []).map(({ content }) => content).join('');
  const title = attributes(image, ['title']);
  const path = pathOf(source, place.file);
  const found = hasRoom ? await findPicture(source, path, place) : null;
  const isFromWeb = place.showsWebPictures === true && /^https?:\/\//i.test(source);
  const isAddress = isFromWeb || source.startsWith('data:image/');
  const url = isAddress ? source : found && imageUrl(found.path, found.bytes);
  if (url) {
    let more = title + attributes(image, ['width', 'height', 'class']);
    if (isFromWeb) more += ' referrerpolicy="no-referrer"';
    const alt =
      !text && insideLink ? labelHtml('alt', message('Picture')) : `alt="${escapeHtml(text)}"`;
    return `<img src="${escapeHtml(url)}" ${alt}${more}>`;
  }
  if (path !== null)
    return wordsHtml(
      missing(path, text, Boolean(found) || !hasRoom),
      'span',
      `class="missing-image"${title}`,
    );
  const label = message('Picture: {name}', { name: text || hostOf(source) });
  const [start, end] = insideLink ? ['', ''] : linkTags(source, place, title);
  return start + wordsHtml(label, 'span', 'class="web-picture"') + end;
}

function missing(path: string, alt: string, isThere: boolean): Message {
  const reason = isThere ? message('cannot be shown here') : message('not among this step’s files');
  if (!alt) return message('Picture: {path} ({reason})', { path, reason });
  return message('Picture: {alt} ({path}: {reason})', { alt, path, reason });
}

async function findPicture(
  address: string,
  written: string | null,
  { file, repository, readFile }: MarkdownPlace,
): Promise<{ path: string; bytes: Uint8Array } | null> {
  const others = file === undefined ? [] : otherPicturePaths(address, written, file, repository);
  const paths = written ? [written, ...others] : others;
  for (const path of paths) {
    const bytes = await readFile(path);
    if (bytes) return { path, bytes };
  }
  return null;
}

/** The rest of a badge's address says little, at great length. */
function hostOf(address: string): string {
  return /^(?:https?:)?\/\/(?:[^/?#]*@)?([^/?#]+)/i.exec(address)?.[1] ?? address;
}
