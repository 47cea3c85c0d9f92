import { describe, expect, test } from 'vitest';
import { changesBetween, editBetween, isEmpty, rebase } from './changes';
import { addTerritory, assign, changeTerritory, removeTerritory, UNASSIGNED } from './draft';
import { draftFrom, picture } from './testing';

const idOf = (unit: number) => `u${unit}`;
const base = draftFrom('112233');

describe('the edit for the server', () => {
  test('holds only what changed, under the new names', () => {
    const draft = changeTerritory(assign(assign(base, [2], 1), [5], UNASSIGNED), 1, { name: 'North' });
    const edit = editBetween(base, draft, idOf);
    expect(edit.moves).toEqual({ u2: 'North', u5: null });
    expect(edit.territories).toMatchObject([{ name: '1', rename: 'North' }]);
  });

  test('names each territory as it was, and frees a name before a new territory takes it', () => {
    const draft = addTerritory(removeTerritory(changeTerritory(base, 1, { name: '3' }), 3), ['#000000']);
    expect(editBetween(base, draft, idOf).territories).toMatchObject([
      { name: '3', remove: true },
      { name: '1', rename: '3' },
      { name: '1', rename: '1' },
    ]);
  });

  test('a unit that was moved and moved back is no change', () => {
    expect(isEmpty(changesBetween(base, assign(assign(base, [0], 2), [0], 1)))).toBe(true);
  });
});

describe('applying a draft to a newer version', () => {
  test('keeps both sides, and the draft wins where they collide', () => {
    expect(picture(rebase(base, assign(base, [1, 2], 3), assign(base, [2, 5], 1)))).toBe('133231');
  });

  test('follows a territory that the other side renamed', () => {
    const mine = changeTerritory(assign(base, [2], 1), 1, { color: '#ff0000' });
    const merged = rebase(base, mine, changeTerritory(base, 1, { name: 'N' }));
    expect(picture(merged)).toBe('NNN233');
    expect(merged.territories[0]?.color).toBe('#ff0000');
  });

  test('brings back a territory that the other side removed, if it gains units', () => {
    expect(picture(rebase(base, assign(base, [0], 3), removeTerritory(base, 3)))).toBe('3122..');
  });

  test('keeps apart two new territories of one name', () => {
    const merged = rebase(base, addTerritory(base, ['#000000']), draftFrom('112234'));
    expect(merged.territories.map(({ name }) => name)).toEqual(['1', '2', '3', '4', '4 (2)']);
  });
});
