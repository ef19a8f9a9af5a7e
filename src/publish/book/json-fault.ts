import { lineAt } from './report.ts';

/** Why a text is not JSON, and where; null when it is. */
export function findJsonFault(text: string): { reason: string; line: number } | null {
  const reason = refusalOf(text);
  return reason === null ? null : { reason, line: lineAt(text, positionOf(text, reason)) };
}

function refusalOf(text: string): string | null {
  try {
    JSON.parse(text);
    return null;
  } catch (error) {
    // What follows would be an excerpt of the file.
    return (error as Error).message.replace(/, (\.\.\.)?".*/s, '');
  }
}

function positionOf(text: string, reason: string): number {
  const stated = /position (\d+)/.exec(reason)?.[1];
  if (stated) return Number(stated);
  if (/\bend\b|EOF/.test(reason)) return text.length;

  // Not every browser's message has a position, so seek the shortest start that fails alike.
  let low = 0;
  let high = text.length;
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (refusalOf(text.slice(0, middle)) === reason) high = middle;
    else low = middle;
  }
  return low;
}
