import { attempt, VersionError } from '../core/version-error.ts';
import { LEVELS, Version } from '../core/version.ts';
import { matchFormat, parseFormat, type Spans } from './calver-format.ts';
import { preInFreeSuffix } from './free-suffix.ts';

interface Match {
  format: string;
  spans: Spans;
}

export function parseCalver(text: string, formats: string | readonly string[] = []): Version {
  const { format, spans } = bestMatch(text, [formats].flat());
  const numberSpans = LEVELS.map((level) => spans[level]).filter((span) => span !== undefined);
  const suffix = spans.modifier ? text.slice(...spans.modifier) : '';
  return new Version({
    scheme: 'calver',
    original: text,
    canonical: text,
    numbers: numberSpans.map((span) => BigInt(text.slice(...span))),
    suffix,
    pre: preInFreeSuffix(suffix),
    format,
  });
}

/** Of several formats, the matching one with the most tokens wins, and the first on a tie. */
function bestMatch(text: string, formats: readonly string[]): Match {
  let best: Match | undefined;
  let furthest: VersionError | undefined;
  for (const format of formats) {
    const segments = parseFormat(format);
    const spans = attempt(() => matchFormat(text, segments));
    if (spans instanceof VersionError) {
      if (!furthest || spans.position > furthest.position) furthest = spans;
    } else if (!best || tokenCount(spans) > tokenCount(best.spans)) {
      best = { format, spans };
    }
  }
  if (best) return best;
  throw furthest ?? new VersionError('A calendar version needs a format, such as <YYYY>.<0M>');
}

function tokenCount(spans: Spans): number {
  return Object.keys(spans).length;
}

export function tokenSpans({ canonical, format }: Version): Spans {
  return matchFormat(canonical, parseFormat(format));
}
