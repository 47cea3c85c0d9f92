import type { Election } from '../api/types';

// An election or a group may end in a setting, as in "BVAP/VAP@45%".
const SETTING = /@\s*([\d.]+)\s*%\s*$/;

export const columnsOf = (of: string) => of.replace(SETTING, '');

/** The percentage of the first that has one, or empty. */
export const settingOf = (subjects: { of: string }[]) =>
  subjects.map(({ of }) => SETTING.exec(of)?.[1]).find(Boolean) ?? '';

export const withSetting = <Subject extends { of: string }>(subject: Subject, percent: string): Subject => ({
  ...subject,
  of: columnsOf(subject.of) + (percent === '' ? '' : `@${Number(percent)}%`),
});

/** Each once, by its columns; the first of equals stays. */
export function distinct<Subject extends { of: string }>(subjects: Subject[]): Subject[] {
  const plain = subjects.map((subject) => withSetting(subject, ''));
  return plain.filter(({ of }, index) => plain.findIndex((other) => other.of === of) === index);
}

/** The two columns of an election that is no mean itself. */
export function sidesOf({ of }: Election, columns: string[]): [string, string] | undefined {
  const first = columns.find((name) => of.startsWith(`${name}:`) && columns.includes(of.slice(name.length + 1)));
  return first === undefined ? undefined : [first, of.slice(first.length + 1)];
}

/** The mean of two or more elections of the same parties, in the same order. */
export function meanOf(elections: Election[], columns: string[]): Election | undefined {
  const single = elections.filter((election) => sidesOf(election, columns));
  const [first] = single;
  if (!first || single.length < 2) return undefined;
  if (single.some(({ partyA, partyB }) => partyA !== first.partyA || partyB !== first.partyB)) return undefined;
  const side = (index: 0 | 1) => single.map((election) => sidesOf(election, columns)?.[index]).join('+');
  return { ...first, name: `Mean of ${single.length} elections`, of: `${side(0)}:${side(1)}` };
}
