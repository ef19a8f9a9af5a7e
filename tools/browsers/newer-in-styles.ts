import { parse } from 'postcss';
import { compatData, lacking } from './oldest.ts';

const namesIn = (text: string, pattern: RegExp): string[] =>
  [...text.replace(/"[^"]*"|'[^']*'/g, '').matchAll(pattern)].map(([, name = '']) => name);

/** What a style sheet uses that one of the oldest browsers lacks, outside any `@supports`. */
export function newerInStyles(text: string): Map<string, string> {
  const { css } = compatData();
  const found = new Map<string, string>();
  const sheet = parse(text);
  sheet.walkAtRules('supports', (rule) => void rule.remove());
  sheet.walkAtRules(({ name, params }) => {
    if (lacking(css['at-rules']?.[name]).length > 0) found.set(`@${name}`, params);
  });
  sheet.walkRules(({ selector, parent }) => {
    if (parent?.type === 'rule') found.set('nesting', selector);
    for (const name of namesIn(selector, /:([a-z][a-z-]*)/g)) {
      if (lacking(css.selectors?.[name]).length > 0) found.set(`:${name}`, selector);
    }
  });
  sheet.walkDecls((declaration) => {
    const { prop, value } = declaration;
    const place = declaration.toString();
    const property = css.properties?.[prop];
    if (lacking(property).length > 0) {
      found.set(prop, place);
      return;
    }
    for (const word of namesIn(value, /([a-z][a-z-]*)/g)) {
      if (lacking(property?.[word]).length > 0) found.set(`${prop}: ${word}`, place);
    }
    for (const name of namesIn(value, /([a-z][a-z-]*)\(/g)) {
      const feature = css.types?.[name] ?? css.types?.color?.[name];
      if (lacking(feature).length > 0) found.set(`${name}()`, place);
    }
    for (const unit of namesIn(value, /\b\d+([a-z]+)\b/g)) {
      if (lacking(css.types?.length?.[unit]).length > 0) found.set(`the unit ${unit}`, place);
    }
  });
  return found;
}
