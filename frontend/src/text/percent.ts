/**
 * A fraction as the API takes it, in percent and without the sign: 0.05, "0.05" and "5%" all give "5". Text that ends
 * in the sign stays as it was typed, finished or not.
 */
export function inPercent(fraction: string | number): string {
  const text = String(fraction).trim().replace(/^±/, '');
  if (text.endsWith('%')) return text.slice(0, -1);
  if (text === '' || Number.isNaN(Number(text))) return text;
  // 0.07 * 100 is 7.000000000000001.
  return (Number(text) * 100).toLocaleString('en-US', { maximumSignificantDigits: 15, useGrouping: false });
}

/** What was typed into a field of percent, as the API takes it. A bare number would be a fraction there. */
export function fromPercent(typed: string): string {
  const number = typed.replace(/[%±\s]/g, '');
  return number === '' ? '' : `${number}%`;
}
