import type { Solve } from '../api/types';
import { formatBytes, formatNumber, formatScientific } from '../text/numbers';

/** Digits beyond this many cannot be taken in at a glance. */
const LONGEST_IN_FULL = 1e15;

/** A value of a run's objective, such as its bound. */
export function formatObjective({ objectiveLabel }: Pick<Solve, 'objectiveLabel'>, value: number | null): string {
  if (objectiveLabel === 'Bytes moved') return formatBytes(value);
  return (Math.abs(value ?? 0) >= LONGEST_IN_FULL ? formatScientific : formatNumber)(value);
}
