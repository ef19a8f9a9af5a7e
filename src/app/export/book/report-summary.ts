import { listFirst } from '../../../base/words.ts';
import type { CommandRecord, Finding, Report } from '../../../publish/book/report.ts';

export const OUTCOMES: Record<CommandRecord['outcome'], string> = {
  ran: 'run here',
  cached: 'from cache/',
  pasted: 'pasted',
  gap: 'with no output',
};

/** Such as "3 run here, 1 pasted". */
export function tallyCommands(commands: readonly Pick<CommandRecord, 'outcome'>[]): string {
  const parts: string[] = [];
  for (const [outcome, words] of Object.entries(OUTCOMES)) {
    const { length } = commands.filter((command) => command.outcome === outcome);
    if (length > 0) parts.push(`${length} ${words}`);
  }
  return parts.join(', ');
}

/** All that stops the book from being built. */
export function obstacles({ missing, errors }: Report): Finding[] {
  const repositories = missing.map(({ name, ...place }) => ({
    ...place,
    message: `The repository “${name}” is not in the library. Give its address or its files below.`,
  }));
  return [...repositories, ...errors];
}

/** What is said of many places is said once. */
export function placesByMessage(findings: readonly Finding[]): Map<string, string[]> {
  const grouped = new Map<string, string[]>();
  for (const { message, file, line } of findings) {
    const places = grouped.get(message) ?? [];
    places.push(`${file}:${line}`);
    grouped.set(message, places);
  }
  return grouped;
}

export function withoutMissing(report: Report, name: string): Report {
  return { ...report, missing: report.missing.filter((each) => each.name !== name) };
}

const MOST_NAMED = 8;

/** Empty for a book that quotes nothing from git. */
export function describeRevisions(report: Report | null): string {
  if (!report || report.revisions.length === 0) return '';
  const quoted = `It quotes ${listFirst(MOST_NAMED, report.revisions)}.`;
  if (report.unpushed.length === 0) return quoted;
  return `${quoted} Not pushed, and quoted: ${listFirst(MOST_NAMED, report.unpushed)}.`;
}
