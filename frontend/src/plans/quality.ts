import type { Solve, VersionSummary } from '../api/types';

/** Above this gap, "within 99% of the best possible" would read as nearly perfect. */
const WIDEST_TOLD_GAP = 0.1;

/** Rounded up, so that the claim stays proven. */
export function formatGap(gap: number): string {
  const fraction = Math.max(gap, 1e-6);
  const scale = 10 ** (1 - Math.floor(Math.log10(fraction * 100)));
  return `${(Math.ceil(fraction * 100 * scale - 1e-9) / scale).toLocaleString('en-US', { maximumSignificantDigits: 2 })}%`;
}

/** What is proven about a solver's answer, in words. */
export function qualityOf({ status, gap }: Pick<Solve, 'status' | 'gap'>): string {
  if (status === 'optimal') return 'Proven optimal';
  if (gap === null || gap > WIDEST_TOLD_GAP) return 'Valid, not proven best';
  return `Within ${formatGap(gap)} of the best possible`;
}

/** How a version was made. */
export function originOf({ kind, source, revision, plan }: VersionSummary): string {
  const from =
    source && source.version > 0 ? `version ${source.version}${source.plan === plan ? '' : ' of another plan'}` : '';
  switch (kind) {
    case 'solved':
      return from ? `Solved from ${from}` : 'Solved';
    case 'alternative':
      return from ? `An alternative from the run of ${from}` : 'The nearest plan of a run that missed its goals';
    case 'edited':
      return 'Edited by hand';
    case 'imported':
      return from ? `Brought from ${from}, on another map` : 'Imported from a file';
    case 'ruled':
      return 'Rules changed';
    case 'restored':
      return `Restored from ${from}`;
    case 'branched':
      return `Branched from ${from}`;
    case 'rescored':
      return `Rescored on revision ${revision} of the dataset`;
  }
}
