import { expect, test } from 'vitest';
import { PENDING, SPOTLIGHT } from '../map/colors';
import { listChanges } from './changeList';
import {
  addLink,
  changeCount,
  editOf,
  NO_CHANGES,
  removeComputers,
  removeLink,
  rowsOf,
  setComputers,
  setLink,
  settled,
  type NetworkDraft,
} from './draft';
import { draftMarks } from './draftMarks';
import { BLANK_LINK, partsOf } from './parts';
import { networkFrom } from './testing';

function parts(computers: string, pairs: string[]) {
  const { atlas, network } = networkFrom(computers, pairs);
  return partsOf(atlas, network);
}

const stored = parts('abc', ['ab', 'ab', 'bc']);
const withD = setComputers(stored, NO_CHANGES, ['d'], { name: 'D', position: [5, 6] });
const linked = (draft: NetworkDraft, from: string, to: string) =>
  addLink(stored, draft, { ...BLANK_LINK, from, to, capacity: '1G' });

test('a request holds only what differs', () => {
  const draft = setLink(
    stored,
    setComputers(stored, NO_CHANGES, ['a', 'b'], { demand: '1 Gbit/s', cost: '3' }),
    'ab2',
    { capacity: '40G' },
  );
  const { changeComputers, changeLinks } = editOf(draft);
  expect(changeComputers).toEqual([
    { id: 'a', values: { cost: '3' } },
    { id: 'b', values: { cost: '3' } },
  ]);
  expect(changeLinks).toEqual([{ id: 'ab2', capacity: '40G' }]);
});

test('a value that is set back is no change', () => {
  const moved = setComputers(stored, NO_CHANGES, ['b'], { demand: '', position: [9, 9] });
  expect(editOf(moved).changeComputers).toEqual([{ id: 'b', lon: 9, lat: 9, values: { demand: '' } }]);
  expect(changeCount(setComputers(stored, moved, ['b'], { demand: '1 Gbit/s', position: [1, 0] }))).toBe(0);
});

test('new links between the same computers stay apart, and get their ids from the server', () => {
  const link = { from: 'c', to: 'd', capacity: '1G', risk: '' };
  expect(editOf(linked(linked(withD, 'c', 'd'), 'c', 'd')).addLinks).toEqual([link, link]);
});

test('a removed computer takes its links along, and the changes to them', () => {
  const changed = linked(setLink(stored, NO_CHANGES, 'bc', { risk: 'duct' }), 'a', 'c');
  const draft = settled(stored, removeComputers(changed, ['c']));
  expect(rowsOf(stored, draft).links.map(({ standing }) => standing)).toEqual(['kept', 'kept', 'removed']);
  expect(editOf(draft)).toMatchObject({ removeComputers: ['c'], addLinks: [], changeLinks: [] });
});

test('a computer that was never saved leaves no trace', () => {
  expect(changeCount(settled(stored, removeComputers(linked(withD, 'a', 'd'), ['d'])))).toBe(0);
});

test('on a newer revision a draft loses what is done or gone, and keeps the rest', () => {
  const draft = removeLink(setComputers(stored, withD, ['a', 'c'], { cost: '2' }), 'bc');
  const edit = editOf(settled(parts('abd', ['ab']), draft));
  expect(edit.changeComputers).toEqual([
    { id: 'd', lon: 5, lat: 6, values: {} },
    { id: 'a', values: { cost: '2' } },
  ]);
  expect(edit).toMatchObject({ addComputers: [], removeLinks: [] });
});

test('changes are listed with the values that they replace', () => {
  const draft = removeLink(linked(setComputers(stored, withD, ['a'], { demand: '5G', cost: '2' }), 'c', 'd'), 'ab2');
  expect(listChanges(stored, draft).map(({ text }) => text)).toEqual([
    'Change A: demand 1 Gbit/s → 5G, cost none → 2',
    'Add D',
    'Remove the link A – B',
    'Add the link C – D: capacity 1G',
  ]);
});

test('a pair is drawn as removed only when it loses its last link', () => {
  const { computers, links } = rowsOf(stored, removeLink(removeLink(NO_CHANGES, 'ab'), 'bc'));
  expect(draftMarks(computers, links, () => false).map(({ properties }) => properties.color)).toEqual([
    PENDING,
    SPOTLIGHT,
  ]);
});
