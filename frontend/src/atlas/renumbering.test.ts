import { expect, test } from 'vitest';
import { carried } from '../edit/carry';
import { draftFrom, picture } from '../edit/testing';
import { networkFrom } from '../network/testing';
import { withHostsIn } from '../placement/hosts';
import { renumbered } from './renumbering';

const before = networkFrom('abc', ['ab', 'bc']).atlas;
const after = networkFrom('bcd', ['cd', 'cb'], 2).atlas;

test('places are found again by their ids and ends, less those that are gone', () => {
  expect(renumbered({ vertices: [0, 2], edges: [0, 1] }, before, after)).toEqual({ vertices: [1], edges: [1] });
});

test('a draft follows its computers to another revision', () => {
  const plain = draftFrom('112');
  const draft = { ...plain, territories: plain.territories.map((each, index) => ({ ...each, center: 2 * index })) };
  const later = carried(draft, before, after);
  expect(picture(later)).toBe('12.');
  expect(later.territories.map(({ center }) => center)).toEqual([null, 1]);
});

test('a host that has left the network is not kept', () => {
  expect(withHostsIn(after, { keepHosts: ['a', 'c'], demand: '1G' })).toEqual({ keepHosts: ['c'], demand: '1G' });
});
