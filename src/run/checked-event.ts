import { checkedWords } from './checked-words.ts';
import { checkedWanted } from './packages/wanted.ts';
import type { Place, RunEvent } from './protocol.ts';

type Untrusted = Record<string, unknown>;

const LONGEST_MESSAGE = 4000;
const LONGEST_DATA = 16_000_000;
const text = (value: unknown, longest = LONGEST_MESSAGE): string =>
  typeof value === 'string' ? value.slice(0, longest) : '';

function placeOf({ path, line }: Untrusted): Place {
  return {
    path: text(path) || undefined,
    line: Number.isInteger(line) ? (line as number) : undefined,
  };
}

/** An event from the sandbox, with each field of the right type and of a bearable size. */
export function checkedEvent(data: unknown): RunEvent | null {
  const given = (data ?? {}) as Untrusted;
  const { kind } = given;
  const message = checkedWords(given.message);
  switch (kind) {
    case 'flooded':
    case 'input':
    case 'display':
    case 'end':
      return { kind };
    case 'output':
      return { kind, text: text(given.text, Infinity), isError: given.isError === true };
    case 'error':
      return { kind, message, trace: text(given.trace), ...placeOf(given) };
    case 'test': {
      const outcome =
        given.outcome === 'passed' || given.outcome === 'skipped' ? given.outcome : 'failed';
      const test = { name: text(given.name, 500), outcome, message, ...placeOf(given) } as const;
      return given.isUnsupported ? { kind, ...test, isUnsupported: true } : { kind, ...test };
    }
    case 'drawn': {
      const picture = /^data:image\/png;base64,[\w+/=]*$/.exec(
        text(given.picture, LONGEST_DATA),
      )?.[0];
      const colours = [given.colours]
        .flat()
        .slice(0, 100)
        .map((colour) => text(colour));
      return {
        kind,
        digest: text(given.digest),
        shape: text(given.shape),
        flipped: text(given.flipped),
        ink: Number(given.ink),
        colours,
        picture,
      };
    }
    case 'happened':
      return { kind, json: text(given.json) };
    case 'observed':
    case 'recorded':
      return { kind, json: text(given.json, LONGEST_DATA) };
    case 'cannot-run':
      return { kind, message, atHome: text(given.atHome, 300) };
    case 'note':
      return { kind, message };
    case 'packages': {
      const wanted = checkedWanted(given.wanted);
      const later = checkedWanted(given.later ?? []);
      return wanted && later && { kind, wanted, later };
    }
    case 'missing':
      return {
        kind,
        address: text(given.address),
        reason: checkedWords(given.reason),
        ...placeOf(given),
      };
    case 'navigate':
      return { kind, address: text(given.address) };
    case 'storage':
      return Array.isArray(given.entries) ? { kind, entries: given.entries } : null;
    default:
      return null;
  }
}
