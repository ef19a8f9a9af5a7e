// Sixty beginners' programs, written by a model, against what CPython printed for them.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inAnyRelease } from '../../testing/python-wording.ts';
import { runPython } from '../../testing/python.ts';

const FOLDER = 'e2e/python-programs';
const recorded = JSON.parse(readFileSync(`${FOLDER}/outputs.json`, 'utf8'));
const linesOf = (text) => text.split('\n').map(inAnyRelease);

test.each(readdirSync(FOLDER).filter((name) => name.endsWith('.py')))(
  '%s prints what CPython prints',
  async (name) => {
    const text = readFileSync(`${FOLDER}/${name}`, 'utf8');
    const typed = /^# Typed: (.*)/.exec(text)?.[1].split(' | ') ?? [];
    const { output, errorOutput, events } = await runPython(text, { typed });
    expect([errorOutput, events.filter(({ kind }) => kind !== 'note')]).toEqual(['', []]);
    expect(linesOf(output)).toEqual(linesOf(recorded[name]));
  },
);
