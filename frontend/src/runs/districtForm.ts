import type { Parameters } from '../api/types';
import { inPercent } from '../text/percent';

// How the page lays out and fills in the parameters of districts.

/** The prices with which a new plan's form opens. The API and the command line have none. */
export const SMOOTHING: Parameters = { borderCost: '200%', deviationCost: '200%' };

export const SMOOTHING_LABEL = 'Smooth borders and even populations';

export const PRICE_NOTE =
  'The search also paid for smooth borders and even populations. The gap to the bound includes that price.';

export const isPriced = ({ parameters }: { parameters: Parameters | null }) =>
  Object.keys(SMOOTHING).some((name) => {
    const price = parameters?.[name];
    return (typeof price === 'string' || typeof price === 'number') && Number(inPercent(price)) > 0;
  });

/** The change of parameters that turns the prices on or off. */
export const smoothing = (isOn: boolean): Parameters =>
  isOn ? SMOOTHING : Object.fromEntries(Object.keys(SMOOTHING).map((name) => [name, null]));

/** Parameters that belong together, and are folded away until one of them is set. */
export const FOLDS = [
  { title: 'Splits and nesting', names: ['maxSplits', 'thenTogether', 'splitCost', 'nestInPlan', 'nestIn'] },
  {
    title: 'Groups, elections and incumbents',
    names: ['share', 'majorityDistricts', 'opportunityDistricts', 'election', 'competitiveDistricts', 'incumbents'],
  },
];
