import { formatNumber } from './numbers';

const dateAndTime = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function formatTime(isoTime: string): string {
  return dateAndTime.format(new Date(isoTime));
}

export function plural(noun: string): string {
  if (/[^aeiou]y$/.test(noun)) return `${noun.slice(0, -1)}ies`;
  return /(ch|s|x)$/.test(noun) ? `${noun}es` : `${noun}s`;
}

/** "1 unit", "2,300 units". */
export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${count === 1 ? noun : plural(noun)}`;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A name for programs as words for people: "cut-edges" and "cutEdges" are "Cut edges". */
export function inWords(name: string): string {
  return capitalized(
    name
      .replace(/([a-z])([A-Z])/g, '$1 $2')
      .replace(/[-_]/g, ' ')
      .toLowerCase(),
  );
}

/** "a, b and 7 more". */
export function listed(names: readonly string[], most: number): string {
  const rest = names.length > most ? ` and ${formatNumber(names.length - most)} more` : '';
  return names.slice(0, most).join(', ') + rest;
}
