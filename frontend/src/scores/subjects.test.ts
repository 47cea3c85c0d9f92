import { expect, test } from 'vitest';
import { distinct, meanOf, settingOf, withSetting } from './subjects';

const election = (of: string, partyA = 'Blue') => ({ name: '', of, partyA, partyB: 'Red' });
const COLUMNS = ['a:1', 'b:1', 'a2', 'b2'];

test('a setting replaces the one before, and does not tell two subjects apart', () => {
  const narrow = withSetting(election('a2:b2@5%'), '3');
  expect(narrow.of).toBe('a2:b2@3%');
  expect(settingOf([election('a2:b2'), narrow])).toBe('3');
  expect(distinct([narrow, election('a2:b2')]).map(({ of }) => of)).toEqual(['a2:b2']);
});

test('a mean takes single elections of the same parties, whatever their columns are called', () => {
  const both = [election('a:1:b:1'), election('a2:b2')];
  expect(meanOf(both, COLUMNS)?.of).toBe('a:1+a2:b:1+b2');
  expect(meanOf([election('a2:b2'), election('a:1+a2:b:1+b2')], COLUMNS)).toBeUndefined();
  expect(meanOf([election('a:1:b:1'), election('a2:b2', 'Green')], COLUMNS)).toBeUndefined();
});
