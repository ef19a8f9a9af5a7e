// English with every letter accented, as in "⟦Çĥéçķ⟧". Text that stays plain missed the catalogue.
import { parse, TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { printAST } from '@formatjs/icu-messageformat-parser/printer.js';
import type { Catalogue } from '../../src/messages/messages.ts';

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED = 'áƀçđéƒĝĥíĵķłɱñóƥɋřšťúṽŵẋýžÁƁÇĐÉƑĜĤÍĴĶŁṀÑÓƤɊŘŠŤÚṼŴẊÝŽ';
/**
 * Finds messages faster than the extractor, which would add seconds to every build. A unit test
 * checks that both find the same.
 */
const CALL = /\b(?:t|message)\(\s*(['"`])((?:\\.|(?!\1)[^\\])*)\1/g;

export function inTestLanguage(english: string): string {
  const elements = parse(english, { shouldParseSkeletons: false });
  elements.forEach(accent);
  return `⟦${printAST(elements)}⟧`;
}

function accent(element: MessageFormatElement): void {
  if (element.type === TYPE.literal) {
    element.value = element.value.replace(/[a-z]/gi, (each) =>
      ACCENTED.charAt(PLAIN.indexOf(each)),
    );
  } else if (element.type === TYPE.tag) {
    element.children.forEach(accent);
  } else if (element.type === TYPE.plural || element.type === TYPE.select) {
    for (const option of Object.values(element.options)) option.value.forEach(accent);
  }
}

export function testCatalogue(sources: Record<string, string>): Catalogue {
  const catalogue: Catalogue = {};
  for (const [, , literal = ''] of Object.values(sources).join('\n').matchAll(CALL)) {
    const english = literal.replace(/\\(.)/g, (_, sign: string) => (sign === 'n' ? '\n' : sign));
    catalogue[english] ??= inTestLanguage(english);
  }
  return catalogue;
}
