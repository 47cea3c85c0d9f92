import { useCallback, useMemo } from 'react';
import type { Atlas, Places } from '../atlas/Atlas';
import { UNASSIGNED } from '../edit/draft';
import { SPOTLIGHT } from './colors';
import { FeatureState } from './FeatureState';
import { MapView, type MapViewProps } from './MapView';
import { pairMark, pointMark } from './marks';
import type { Drawing } from './style';

/** A unit's color; null leaves it blank. */
export type Fill = (unit: number) => string | null;

interface Props extends Omit<MapViewProps, 'drawing'> {
  atlas: Atlas;
  fill?: Fill;
  /** Each unit's territory key. Outlines run where it changes. */
  owners?: Int32Array;
  /** Places to outline. */
  lit?: Places | null;
}

const NO_FILL: Fill = () => null;
/** On a map of more units, one unit may be too small to see, so a few lit ones get a ring. */
const RINGS = { fromUnits: 2000, most: 30 };

/** A stored dataset with colored units, territory outlines and highlights. */
export function AtlasMap({ atlas, fill = NO_FILL, owners, lit, marks, children, ...view }: Props) {
  const { from, to } = atlas.graph;
  const drawing = useMemo(() => drawingOf(atlas), [atlas]);
  const litUnits = useMemo(() => flags(atlas.size, lit?.vertices), [atlas, lit]);
  const litEdges = useMemo(() => flags(from.length, lit?.edges), [from, lit]);

  const allMarks = useMemo(() => {
    const few = lit && atlas.size >= RINGS.fromUnits && lit.vertices.length <= RINGS.most ? lit.vertices : [];
    return [
      ...(marks ?? []),
      ...(atlas.hasPolygons ? atlas.graph.added : []).map((edge) => pairMark('bridge', atlas, atlas.ends(edge))),
      ...few.map((unit) => pointMark('ring', atlas.position(unit), SPOTLIGHT)),
    ];
  }, [atlas, marks, lit]);

  const isUnitLit = useCallback((unit: number) => litUnits[unit] === 1 || null, [litUnits]);
  const isEdgeLit = useCallback(
    (edge: number) =>
      litEdges[edge] === 1 || (atlas.hasPolygons && litUnits[from[edge] ?? 0] !== litUnits[to[edge] ?? 0]) || null,
    [atlas, from, to, litUnits, litEdges],
  );
  const isCut = useCallback(
    (edge: number) => owners?.[from[edge] ?? 0] !== owners?.[to[edge] ?? 0] || null,
    [from, to, owners],
  );
  const linkColor = useCallback(
    (edge: number) => {
      const [one, other] = [from[edge] ?? 0, to[edge] ?? 0];
      const isInside = owners !== undefined && owners[one] === owners[other] && owners[one] !== UNASSIGNED;
      return isInside && fill(one) === fill(other) ? fill(one) : null;
    },
    [from, to, owners, fill],
  );

  return (
    <MapView drawing={drawing} marks={allMarks} {...view}>
      {atlas.hasPolygons ? (
        <>
          <FeatureState layer="units" name="color" count={atlas.size} valueOf={fill} />
          <FeatureState layer="outline" name="lit" count={atlas.size} valueOf={isUnitLit} />
          <FeatureState layer="borders" name="cut" count={from.length} valueOf={isCut} />
          <FeatureState layer="borders" name="lit" count={from.length} valueOf={isEdgeLit} />
        </>
      ) : (
        <>
          <FeatureState layer="points" name="color" count={atlas.size} valueOf={fill} />
          <FeatureState layer="points" name="lit" count={atlas.size} valueOf={isUnitLit} />
          <FeatureState layer="links" name="color" count={from.length} valueOf={linkColor} />
          <FeatureState layer="links" name="lit" count={from.length} valueOf={isEdgeLit} />
        </>
      )}
      {children}
    </MapView>
  );
}

export function flags(count: number, indices: readonly number[] = []): Uint8Array {
  const set = new Uint8Array(count);
  for (const index of indices) set[index] = 1;
  return set;
}

export function drawingOf(atlas: Atlas): Drawing {
  let least = Infinity;
  let greatest = 0;
  for (const capacity of atlas.graph.capacities ?? []) {
    if (!capacity) continue;
    least = Math.min(least, capacity);
    greatest = Math.max(greatest, capacity);
  }
  const capacities: Drawing['capacities'] = least < greatest ? [least, greatest] : undefined;
  return { source: atlas.revision.map, unitCount: atlas.size, capacities };
}
