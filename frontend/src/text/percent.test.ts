import { expect, test } from 'vitest';
import { fromPercent, inPercent } from './percent';

test.each([
  [0.07, '7'],
  ['0.005', '0.5'],
  ['±0.5%', '0.5'],
  ['5', '500'],
  [1e-9, '0.0000001'],
  [0, '0'],
  ['', ''],
])('a stored %j keeps its meaning as %j percent', (stored, shown) => {
  expect(inPercent(stored)).toBe(shown);
});

test.each([
  ['5', '5%'],
  ['5 %', '5%'],
  ['0.', '0.%'],
  [' ', ''],
])('typing %j sends %j', (typed, sent) => {
  expect(fromPercent(typed)).toBe(sent);
  expect(fromPercent(inPercent(sent))).toBe(sent);
});
