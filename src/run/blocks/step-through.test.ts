import { expect, test } from 'vitest';
import { blockName } from '../../render/blocks/block.ts';
import { lessonBlocks } from '../../render/blocks/lesson-blocks.ts';
import { programFor } from './program.ts';
import { readStatements } from '../../syntax/statements.ts';
import { recorded, story, variablesOf } from '../../testing/recorded.ts';
import { asBlock } from '../../exercise/step-through/of-block.ts';

test('a block is shown alone, with what it takes from the blocks above', async () => {
  const codes = [
    'const pets = [];\nconst first = () => pets[0].name;\npets.push(console.log("above"));',
    'const n = pets.length;\n\nconsole.log(n);\nfirst();',
  ];
  const prose = codes.map((code) => `\`\`\`js\n${code}\n\`\`\`\n`).join('\n');
  const lesson = { prose, proseSource: { path: 'a.md' }, before: 'a', after: 'a', steps: [] };
  const blocks = await lessonBlocks(lesson);
  const program = await programFor(blocks, 1, readStatements);
  const files = { 'main.js': program.lines.map(({ text }) => text).join('\n') };
  const retold = asBlock(program, 'main.js', blockName(blocks, 1));
  const ours = await recorded(files, { retold, aim: { kind: 'error' } });
  expect(story(ours)).toEqual([
    ':1',
    ':3 | n=1',
    ':4',
    expect.stringMatching(/^:4 error TypeError/),
  ]);
  expect(ours.opening.index).toBe(3);
  expect(variablesOf(ours.at(0))).toMatchObject({ pets: '[undefined]' });
  expect(ours.stdout).toBe('1\n');
  expect(new TextDecoder().decode(ours.files[0][1])).toBe(codes[1]);
});
