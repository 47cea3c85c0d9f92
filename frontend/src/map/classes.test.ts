import { expect, test } from 'vitest';
import { classify, colorOf } from './classes';

const ranges = (values: (number | null)[]) => classify(values).map(({ least, greatest }) => [least, greatest]);

test('few values get a class each, and a missing one gets no color', () => {
  expect(ranges([2, 1, null, 2])).toEqual([
    [1, 1],
    [2, 2],
  ]);
  expect(colorOf(classify([1, 2]), null)).toBeNull();
});

test('many values are shared out evenly', () => {
  expect(ranges(Array.from({ length: 12 }, (_, value) => value)).flat()).toEqual([
    0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11,
  ]);
});

test('a map of mostly empty units still shows the others', () => {
  expect(ranges([...new Array<number>(100).fill(0), 1, 2, 3, 4, 5, 6, 7])).toEqual([
    [0, 0],
    [1, 7],
  ]);
});
