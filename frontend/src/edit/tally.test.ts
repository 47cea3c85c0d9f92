import { expect, test } from 'vitest';
import { tallyOf } from './tally';
import { draftFrom, seeded } from './testing';

test.each(Array.from({ length: 30 }, (_, index) => index + 1))('agrees with plain counting, seed %i', (seed) => {
  const random = seeded(seed);
  const units = Array.from({ length: 25 }, (_, unit) => unit);
  const draft = draftFrom(units.map(() => '.1122233'.charAt(random(8))).join(''));
  const pairs = Array.from({ length: 60 }, () => [random(25), random(25)] as const);
  const populations = units.map(() => random(100));
  const graph = { from: pairs.map(([a]) => a), to: pairs.map(([, b]) => b), populations };
  const tally = tallyOf(draft, graph, []);

  const { owners } = draft;
  const labels = [...units];
  for (const [a, b] of units.flatMap(() => pairs)) {
    if (owners[a] === owners[b]) labels[a] = labels[b] = Math.min(labels[a] ?? 0, labels[b] ?? 0);
  }
  const cut = pairs.filter(([a, b]) => owners[a] !== owners[b] && owners[a] !== -1 && owners[b] !== -1);
  const people = (some: number[]) => some.reduce((sum, unit) => sum + (populations[unit] ?? 0), 0);
  for (const { key } of draft.territories) {
    const members = units.filter((unit) => owners[unit] === key);
    const sizes = [...new Set(members.map((unit) => labels[unit]))].map(
      (label) => labels.filter((l) => l === label).length,
    );
    expect(tally.territories.get(key)).toEqual({
      memberCount: members.length,
      population: people(members),
      deviation: people(members) / (people(units) / draft.territories.length) - 1,
      pieces: sizes.length,
      cutEdges: cut.filter(([a, b]) => owners[a] === key || owners[b] === key).length,
    });
    expect(tally.detached.flat().filter((unit) => owners[unit] === key)).toHaveLength(
      members.length - Math.max(...sizes),
    );
  }
  expect(tally.cutEdges).toBe(cut.length);
  expect(tally.unassigned).toEqual(units.filter((unit) => owners[unit] === -1));
});

test('a bridge joins pieces, and is never a cut edge', () => {
  const graph = { from: [0, 1], to: [1, 2], populations: null };
  const bridges = [{ from: 0, to: 2, metres: 1 }];
  expect(tallyOf(draftFrom('121'), graph, bridges)).toMatchObject({ detached: [], cutEdges: 2 });
  expect(tallyOf(draftFrom('122'), graph, bridges).cutEdges).toBe(1);
});
