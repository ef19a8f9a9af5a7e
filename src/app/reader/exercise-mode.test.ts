import { expect, test } from 'vitest';
import { isExerciseMode, modePart } from './exercise-mode.ts';

test.each([
  ['', {}, false],
  ['do', {}, true],
  ['', { isInPack: true }, true],
  ['', { answers: 'shown' }, true],
  ['read', { answers: 'shown' }, false],
  ['read', { answers: 'request' }, true],
  ['read', { answers: 'none' }, true],
])('mode=%s with %o: %s', (mode, setting, isExercising) => {
  expect(isExerciseMode(mode, setting)).toBe(isExercising);
  expect(isExerciseMode(modePart(isExercising, setting), setting)).toBe(isExercising);
});
