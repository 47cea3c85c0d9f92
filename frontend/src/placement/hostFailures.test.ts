import { expect, test } from 'vitest';
import { hostFailures } from './hostFailures';

const client = (computer: number, replica: number | null, fallbacks: number[] = [], demand = 1) => ({
  computer,
  replica,
  fallbacks,
  demand,
  bitsPerSecond: null,
});

test('a host has the readers that need something, and all their fallbacks once', () => {
  const clients = [
    client(0, 0),
    client(1, 1),
    client(2, 2),
    client(3, 0, [1]),
    client(4, 0, [2, 1]),
    client(5, 1, [], 0),
    client(6, null),
  ];
  expect(hostFailures(clients).map(({ host, readers, fallbacks }) => [host, readers.length, fallbacks])).toEqual([
    [0, 2, [1, 2]],
  ]);
});
