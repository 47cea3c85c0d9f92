import { expect, test } from 'vitest';
import { formatBandwidth, formatPercent, formatSigned } from './numbers';

test('bandwidth has a decimal prefix', () => {
  expect([0, 999, 1000, 155e6, 2.5e9].map(formatBandwidth)).toEqual([
    '0 bit/s',
    '999 bit/s',
    '1 kbit/s',
    '155 Mbit/s',
    '2.5 Gbit/s',
  ]);
});

test('one person of deviation does not read as none', () => {
  expect([-1 / 761_589, 0, 0.005, null].map((value) => formatSigned(value, formatPercent))).toEqual([
    '−0.00013%',
    '0%',
    '+0.50%',
    '–',
  ]);
});
