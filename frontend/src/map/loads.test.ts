import { expect, test } from 'vitest';
import { LOADS } from './colors';
import { loadColors } from './loads';

const load = (edge: number, bitsPerSecond: number) => ({ edge, bitsPerSecond, capacity: 100, link: 0, from: 0, to: 1 });

test('a class of loads includes its limit', () => {
  const colors = loadColors([50, 51, 90, 100].map((bits, edge) => load(edge, bits)));
  expect([0, 1, 2, 3, 4].map((edge) => colors.get(edge))).toEqual([...LOADS, undefined]);
});

test('parallel links show as the fullest of them', () => {
  expect(loadColors([load(0, 10), load(0, 95), load(0, 60)]).get(0)).toBe(LOADS.at(-1));
});
