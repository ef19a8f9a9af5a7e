import { attempt, VersionError } from '../core/version-error.ts';
import { LEVELS, Version } from '../core/version.ts';
import { matchFormat, parseFormat, type Spans } from './calver-format.ts';
import { preInFreeSuffix } from './free-suffix.ts';

/** Of several formats, the matching one with the most tokens wins, and the first on a tie. */
export function parseCalver(text: string, formats: string | readonly string[] = []): Version {
  let best: { format: string; spans: Spans } | undefined;
  let furthest: VersionError | undefined;
  for (const format of [formats].flat()) {
    const segments = parseFormat(format);
    const spans = attempt(() => matchFormat(text, segments));
    if (spans instanceof VersionError) {
      if (!furthest || spans.position > furthest.position) furthest = spans;
    } else if (!best || Object.keys(spans).length > Object.keys(best.spans).length) {
      best = { format, spans };
    }
  }
  if (!best) {
    throw furthest ?? new VersionError('A calendar version needs a format, such as <YYYY>.<0M>');
  }

  const { format, spans } = best;
  const suffix = spans.modifier ? text.slice(...spans.modifier) : '';
  return new Version({
    scheme: 'calver',
    original: text,
    canonical: text,
    numbers: LEVELS.flatMap((level) => (spans[level] ? BigInt(text.slice(...spans[level])) : [])),
    suffix,
    pre: preInFreeSuffix(suffix),
    format,
  });
}

export function tokenSpans({ canonical, format }: Version): Spans {
  return matchFormat(canonical, parseFormat(format));
}
