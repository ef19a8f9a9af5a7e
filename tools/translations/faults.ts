import { parse, TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import ts from 'typescript';

interface Names {
  values: Set<string>;
  /** The values that choose a plural. */
  counts: Set<string>;
  tags: Set<string>;
  /** Each branch of each select, written as `{name, select, branch}`. */
  branches: Set<string>;
}

/** What is wrong with one call of `message` or `t`. */
export function faultsOfCall(call: ts.CallExpression): string[] {
  const [english, values] = call.arguments;
  if (!english || !ts.isStringLiteralLike(english)) return ['must be given a literal sentence.'];
  if (call.expression.getText() === 't' && !ts.findAncestor(call, ts.isFunctionLike)) {
    return ['runs before the language has loaded. Use message() here, and say() it later.'];
  }
  const given = values ? namesGiven(values) : [];
  if (!given) return ['must name each of its values in an object literal.'];
  const named = namesIn(english.text);
  if (!named) return ['is not valid ICU.'];
  return [
    ...lacking(named.values, given).map((name) => `is not given {${name}}.`),
    ...lacking(given, named.values).map((name) => `does not use {${name}}.`),
    ...given.filter((name) => named.tags.has(name)).map((name) => `has a tag named {${name}}.`),
  ];
}

/**
 * What is wrong with a translation. It must keep every value, tag and branch, and add none, but may
 * drop a count, as "a step" does.
 */
export function faultsOfTranslation(english: string, translated: string): string[] {
  const allowed = namesIn(english);
  const named = namesIn(translated);
  if (!allowed || !named)
    return ['is not valid ICU. Check its braces, and that each plural or select has “other”.'];
  return [
    ...lacking(named.values, allowed.values).map((name) => `has an unknown {${name}}.`),
    ...lacking(allowed.values, [...named.values, ...allowed.counts]).map(
      (name) => `lacks {${name}}.`,
    ),
    ...lacking(allowed.branches, named.branches).map((branch) => `lacks ${branch}.`),
    ...lacking(named.branches, allowed.branches).map((branch) => `has an unknown ${branch}.`),
    ...lacking(named.tags, allowed.tags).map((name) => `has an unknown <${name}>.`),
    ...lacking(allowed.tags, named.tags).map((name) => `lacks <${name}>.`),
  ];
}

function lacking(wanted: Iterable<string>, found: Iterable<string>): string[] {
  const present = new Set(found);
  return [...wanted].filter((name) => !present.has(name));
}

function namesGiven(values: ts.Expression): string[] | null {
  if (!ts.isObjectLiteralExpression(values)) return null;
  const names = values.properties.flatMap(({ name }) => (name ? [name.getText()] : []));
  return names.length === values.properties.length ? names : null;
}

/** Null if the sentence does not parse. */
function namesIn(sentence: string): Names | null {
  const names: Names = {
    values: new Set(),
    counts: new Set(),
    tags: new Set(),
    branches: new Set(),
  };
  const visit = (element: MessageFormatElement): void => {
    if (element.type === TYPE.literal || element.type === TYPE.pound) return;
    if (element.type === TYPE.tag) {
      names.tags.add(element.value);
      element.children.forEach(visit);
      return;
    }
    names.values.add(element.value);
    if (element.type === TYPE.plural) names.counts.add(element.value);
    if (element.type === TYPE.select) {
      for (const branch of Object.keys(element.options))
        names.branches.add(`{${element.value}, select, ${branch}}`);
    }
    if (element.type === TYPE.plural || element.type === TYPE.select) {
      for (const option of Object.values(element.options)) option.value.forEach(visit);
    }
  };
  try {
    parse(sentence, { requiresOtherClause: true }).forEach(visit);
  } catch {
    return null;
  }
  return names;
}
