import type { PlanScores } from '../api/types';
import { formatCompact, formatNumber, formatPercent, formatScore } from '../text/numbers';

interface Score {
  label: string;
  format: (value: number | null | undefined) => string;
  /** It means little for other kinds of territory. */
  ofDistricts: boolean;
}

const ofDistricts = (label: string, format = formatNumber): Score => ({ label, format, ofDistricts: true });

/** How each score of a whole plan is shown. */
export const SCORES: Record<keyof PlanScores, Score> = {
  territoryCount: { label: 'Territories', format: formatNumber, ofDistricts: false },
  idealPopulation: ofDistricts('Ideal population'),
  maxDeviation: ofDistricts('Largest deviation', formatPercent),
  spread: ofDistricts('Population spread'),
  cutEdges: ofDistricts('Cut edges'),
  splitGroups: ofDistricts('Counties split'),
  meanPolsbyPopper: ofDistricts('Mean Polsby-Popper', formatScore),
  meanReock: ofDistricts('Mean Reock', formatScore),
  meanConvexHull: ofDistricts('Mean convex hull', formatScore),
  inertia: ofDistricts('Inertia (people × km²)', formatCompact),
  brokenCount: ofDistricts('Districts in pieces'),
  unassignedCount: { label: 'Unassigned', format: formatNumber, ofDistricts: false },
};
