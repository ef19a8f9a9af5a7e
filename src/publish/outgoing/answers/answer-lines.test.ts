import { expect, test } from 'vitest';
import { AnswerLines } from './answer-lines.ts';

function shown(answer, sentence) {
  const lines = new AnswerLines();
  lines.add({ path: 'a.py', id: '' }, '', `${answer}\n`);
  return lines.outOfWords([sentence])[0];
}

test.for([
  ['return total', 'End with return total.', 'End with ….'],
  ['return total', 'Put return total at the end', 'Put … at the end'],
  ['return total;', 'Type **return total** and run it.', 'Type **…** and run it.'],
  ['return total', 'Escribe return total al final.', 'Escribe … al final.'],
  ['return total / count', 'So return total/count does it.', 'So … does it.'],
  ['return best_mark', 'A return best_mark line helps.', 'A … line helps.'],
  ['for name in names:', 'Begin with for name in names, and go on.', 'Begin with …, and go on.'],
])('%s is taken out of “%s”', ([answer, sentence, expected]) => {
  expect(shown(answer, sentence)).toBe(expected);
});

test.for([
  ['return total', 'It should return total marks for the class.'],
  ['return total', 'It should return total of the two.'],
  ['return total', 'It should return the total.'],
  ['return false;', 'Otherwise, return false.'],
  ['return 0', 'With no marks, return 0.'],
  ['raise ValueError', 'If it is empty, raise ValueError.'],
  ['if hungry:', 'Print a meal if hungry.'],
  ['my first page', 'Call it my first page.'],
])('%s stays in “%s”', ([answer, sentence]) => {
  expect(shown(answer, sentence)).toBe(sentence);
});
