import type { Command } from '../python/turtle/commands.ts';
import {
  MOMENT_KINDS,
  type Assignment,
  type Moment,
  type Printed,
  type RecordedCall,
  type Recording,
} from './recording.ts';

type Untrusted = Record<string, unknown>;

const text = (value: unknown): string => (typeof value === 'string' ? value : '');
const whole = (value: unknown): number => (Number.isInteger(value) ? (value as number) : 0);

function listOf<T>(given: unknown, check: (each: Untrusted) => T): T[] | undefined {
  return Array.isArray(given) ? given.map((each) => check(each ?? {})) : undefined;
}

function checkedCall({ id, name, path, line, caller, file }: Untrusted): RecordedCall {
  const ids = { id: whole(id), caller: whole(caller), file: whole(file) };
  return { ...ids, name: text(name), path: text(path), line: whole(line) };
}

function checkedAssignment(given: Untrusted): Assignment {
  return [
    whole(given[0]),
    text(given[1]),
    given[2] === null ? null : text(given[2]),
    whole(given[3]),
  ];
}

function checkedPrinted({ kind, text: given }: Untrusted): Printed {
  return { text: text(given), kind: kind === 'typed' || kind === 'error' ? kind : 'printed' };
}

function checkedMoment(given: Untrusted): Moment {
  return {
    kind: MOMENT_KINDS.find((kind) => kind === given.kind) ?? 'line',
    call: whole(given.call),
    line: whole(given.line),
    value: text(given.value),
    calls: listOf(given.calls, checkedCall),
    assigned: listOf(given.assigned, checkedAssignment),
    output: listOf(given.output, checkedPrinted),
    // These only ever reach a canvas.
    drawn: listOf(given.drawn, (command) => command as Command),
  };
}

/** A recording from the sandbox, with each field of the right type. */
export function checkedRecording(json: string): Recording | null {
  try {
    const { moments, isCut, isTooDeep, total } = JSON.parse(json) as Untrusted;
    return {
      moments: listOf(moments, checkedMoment) ?? [],
      isCut: isCut === true,
      isTooDeep: isTooDeep === true,
      total: whole(total) || undefined,
    };
  } catch {
    return null;
  }
}
