import { expect, test } from 'vitest';
import { qualityOf } from './quality';

test.each([
  [0.01234, 'Within 1.3% of the best possible'],
  [0.012, 'Within 1.2% of the best possible'],
  [0.0000301, 'Within 0.0031% of the best possible'],
  [0, 'Within 0.0001% of the best possible'],
  [0.1, 'Within 10% of the best possible'],
  [0.1001, 'Valid, not proven best'],
  [0.99, 'Valid, not proven best'],
  [null, 'Valid, not proven best'],
])('a gap of %s is never understated', (gap, words) => {
  expect(qualityOf({ status: 'feasible', gap })).toBe(words);
});

test('only a proof is called optimal', () => {
  expect(qualityOf({ status: 'optimal', gap: 0 })).toBe('Proven optimal');
});
