import { describe, expect, test } from 'vitest';
import { addTerritory, assign, changeTerritory, placeCenter, removeTerritory, setUnitLock, UNASSIGNED } from './draft';
import { draftFrom, picture } from './testing';
import { record, redo, startingAt, undo } from './undo';

describe('painting', () => {
  test('leaves the draft that it was given alone', () => {
    const before = draftFrom('11.2');
    expect(picture(assign(before, [1, 2], 2))).toBe('1222');
    expect(picture(assign(before, [0], UNASSIGNED))).toBe('.1.2');
    expect(picture(before)).toBe('11.2');
  });

  test('passes over locked units and locked territories', () => {
    const locked = setUnitLock(changeTerritory(draftFrom('11223'), 1, { locked: true }), 2, true);
    expect(picture(assign(locked, [0, 1, 2, 3], 3))).toBe('11233');
    expect(assign(locked, [4], 1)).toBe(locked);
    expect(placeCenter(locked, 3, 0)).toBe(locked);
  });

  test('a center joins its territory, and is dropped when its unit leaves', () => {
    const centered = placeCenter(draftFrom('1122'), 1, 2);
    expect([picture(centered), centered.territories[0]?.center]).toEqual(['1112', 2]);
    expect(assign(centered, [2], 2).territories[0]?.center).toBeNull();
  });

  test('a new territory takes the free number and an unused color', () => {
    const draft = addTerritory(removeTerritory(draftFrom('123'), 2), ['#000000', '#ffffff']);
    expect(picture(draft)).toBe('1.3');
    expect(draft.territories.at(-1)).toMatchObject({ name: '2', color: '#ffffff' });
  });
});

describe('undo', () => {
  test('takes back a whole gesture, and redo brings it back', () => {
    const stroke = Symbol();
    const stack = record(record(record(startingAt('a'), 'b'), 'c', stroke), 'd', stroke);
    expect(undo(stack).present).toBe('b');
    expect(redo(undo(stack)).present).toBe('d');
    expect(undo(undo(undo(stack))).present).toBe('a');
  });

  test('a new change ends what could be redone', () => {
    expect(redo(record(undo(record(startingAt('a'), 'b')), 'c')).present).toBe('c');
  });
});
