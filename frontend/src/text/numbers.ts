const LOCALE = 'en-US';
const whole = new Intl.NumberFormat(LOCALE, { maximumFractionDigits: 0 });
const fourDigits = new Intl.NumberFormat(LOCALE, { maximumSignificantDigits: 4 });
const compact = new Intl.NumberFormat(LOCALE, { notation: 'compact', maximumSignificantDigits: 4 });
const scientific = new Intl.NumberFormat(LOCALE, { notation: 'scientific', maximumSignificantDigits: 4 });
const twoDigitPercent = new Intl.NumberFormat(LOCALE, { style: 'percent', maximumSignificantDigits: 2 });
const fixedPercent = new Intl.NumberFormat(LOCALE, { style: 'percent', minimumFractionDigits: 2 });
const share = new Intl.NumberFormat(LOCALE, { style: 'percent', maximumFractionDigits: 1 });
const PREFIXES = ['', 'k', 'M', 'G', 'T', 'P', 'E'];

type Format = (value: number) => string;

/** Lets a format take a missing number, which it shows as a dash. */
function orDash(format: Format) {
  return (value: number | null | undefined) => (value == null || Number.isNaN(value) ? '–' : format(value));
}

export const formatNumber = orDash((value) => (Math.abs(value) >= 1000 ? whole : fourDigits).format(value));

export const formatCompact = orDash((value) => compact.format(value));

export const formatScientific = orDash((value) => scientific.format(value).replace('E', 'e'));

/** A score between 0 and 1, such as Polsby-Popper. */
export const formatScore = orDash((value) => value.toFixed(3));

/** A small fraction keeps two digits, so that only nought reads as 0%. */
export const formatPercent = orDash((fraction) =>
  (Math.abs(fraction) < 0.001 ? twoDigitPercent : fixedPercent).format(fraction),
);

export const formatShare = orDash((fraction) => share.format(fraction));

const stepOf = (value: number) => Math.min(PREFIXES.length - 1, Math.max(0, Math.floor(Math.log10(value) / 3)));

const prefixed = (unit: string) =>
  orDash((value) => `${formatNumber(value / 1000 ** stepOf(value))} ${PREFIXES[stepOf(value)] ?? ''}${unit}`);

export const formatBandwidth = prefixed('bit/s');

export const formatBytes = prefixed('B');

/** With all its digits, so that reading it again gives the same number. */
export function exactBandwidth(bitsPerSecond: number): string {
  const step = stepOf(bitsPerSecond);
  return `${bitsPerSecond / 1000 ** step} ${PREFIXES[step] ?? ''}bit/s`;
}

export function formatSigned(value: number | null | undefined, format: Format = formatNumber): string {
  return orDash((known) => (known > 0 ? '+' : known < 0 ? '−' : '') + format(Math.abs(known)))(value);
}
