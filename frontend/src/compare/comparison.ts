import { queries } from '../api/queries';
import { queryClient } from '../api/queryClient';
import type { Diff, Version, VersionRef } from '../api/types';
import { gathered, loadScene, type Scene } from '../atlas/loading';

export interface Comparison {
  from: Scene;
  to: Scene;
  diff: Diff;
  moved: number[];
}

export const comparisonQuery = (fromRef: VersionRef, toRef: VersionRef) =>
  gathered(['comparison', fromRef, toRef], async (): Promise<Comparison> => {
    const [from, to, diff] = await Promise.all([
      loadScene(fromRef),
      loadScene(toRef),
      queryClient.query(queries.diff(fromRef, toRef)),
    ]);
    const version = inColorsOf(from.version, to.version, diff);
    return { from: { ...from, version }, to, diff, moved: diff.moved.map(({ index }) => index) };
  });

/** Matched territories get one color, so that only real changes catch the eye. */
function inColorsOf(from: Version, to: Version, { matches }: Diff): Version {
  const partners = new Map(matches.map((match) => [match.from, to.territories[match.to ?? -1]]));
  const territories = from.territories.map((each, index) => ({
    ...each,
    color: partners.get(index)?.color ?? '#b9c0c4',
  }));
  return { ...from, territories };
}

export const titleOf = ({ plan, version }: Scene) => `${plan.name}, version ${version.number}`;
