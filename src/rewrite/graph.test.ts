import { expect, test } from 'vitest';
import { layOutGraph } from './graph.ts';

/** Each word is a commit followed by its parents, a letter each. */
const graph = (text) => layOutGraph(text.split(' ').map(([id, ...parents]) => ({ id, parents })));

test('a line of commits keeps to the first lane', () => {
  expect(graph('A BA CB')).toEqual([
    { lane: 0, through: [], up: [], down: [0] },
    { lane: 0, through: [], up: [0], down: [0] },
    { lane: 0, through: [], up: [0], down: [] },
  ]);
});

test('a section leaves the main lane and comes back at its merge', () => {
  expect(graph('A BA MAB')).toEqual([
    { lane: 0, through: [], up: [], down: [0, 1] },
    { lane: 1, through: [0], up: [1], down: [1] },
    { lane: 0, through: [], up: [0, 1], down: [] },
  ]);
});

test.each([
  ['an inner section takes a further lane', 'A BA CB MBC NAM', [0, 1, 2, 1, 0]],
  ['a lane is used again once it is free', 'A BA MAB CM NMC', [0, 1, 0, 1, 0]],
  ['each branch of an octopus has a lane', 'A BA CA MABC', [0, 1, 2, 0]],
])('%s', (_, commits, lanes) => {
  expect(graph(commits).map(({ lane }) => lane)).toEqual(lanes);
});
