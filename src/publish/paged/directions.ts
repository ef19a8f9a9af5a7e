// An EPUB's style sheet may not set a direction, so each element says its own.
import type { DefaultTreeAdapterTypes as Html } from 'parse5';
import { textOf } from '../../render/html.ts';
import { directionOf } from '../../render/prose/direction.ts';
import { attribute, classes } from './elements.ts';

const CODE_TAG = /^(pre|code|kbd|samp)$/;
const CODE_CLASS = /^(file|listing)$/;
const TEXT_TAG = /^(p|h\d|ul|ol|dl|table|blockquote|summary)$/;

/** `content` is the element's, already cleaned. Null where it follows its parent. */
export function elementDirection(element: Html.Element, content: string): string | null {
  const { tagName } = element;
  const given = attribute(element, 'dir');
  if (given === 'ltr' || given === 'rtl') return given;
  if (CODE_TAG.test(tagName) || classes(element).some((name) => CODE_CLASS.test(name)))
    return 'ltr';
  if (!TEXT_TAG.test(tagName)) return null;
  return directionOf(textOf(content.replace(/<code\b.*?<\/code>/gs, ' ')));
}
