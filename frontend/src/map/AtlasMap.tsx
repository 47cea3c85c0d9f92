import { useCallback, useMemo } from 'react';
import type { LinkLoad } from '../api/types';
import type { Atlas, Places } from '../atlas/Atlas';
import { UNASSIGNED } from '../edit/draft';
import { SPOTLIGHT } from './colors';
import { drawingOf } from './drawing';
import { FeatureState, flags } from './FeatureState';
import { loadColors } from './loads';
import { MapView, type MapViewProps } from './MapView';
import { pairMark, pointMark } from './marks';

/** A unit's color; null leaves it blank. */
export type Fill = (unit: number) => string | null;

interface Props extends Omit<MapViewProps, 'drawing'> {
  atlas: Atlas;
  fill?: Fill;
  /** Each unit's territory key. Outlines run where it changes. */
  owners?: Int32Array;
  /** Places to outline. */
  lit?: Places | null;
  /** If there are any, they color the links. */
  loads?: readonly LinkLoad[];
}

const NO_FILL: Fill = () => null;
/** On a map of more units, one unit may be too small to see, so a few lit ones get a ring. */
const RINGS = { fromUnits: 2000, most: 30 };

/** A stored dataset with colored units, territory outlines and highlights. */
export function AtlasMap({ atlas, fill = NO_FILL, owners, lit, loads, marks, children, ...view }: Props) {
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
  const byLoad = useMemo(() => (loads?.length ? loadColors(loads) : null), [loads]);
  const isLoaded = useCallback((edge: number) => byLoad?.has(edge) === true || null, [byLoad]);
  const linkColor = useCallback(
    (edge: number) => {
      if (byLoad) return byLoad.get(edge) ?? null;
      const [one, other] = [from[edge] ?? 0, to[edge] ?? 0];
      const isInside = owners !== undefined && owners[one] === owners[other] && owners[one] !== UNASSIGNED;
      return isInside && fill(one) === fill(other) ? fill(one) : null;
    },
    [from, to, owners, fill, byLoad],
  );

  return (
    <MapView drawing={drawing} marks={allMarks} {...view}>
      {atlas.hasPolygons ? (
        <>
          <FeatureState layer="units" name="color" valueOf={fill} />
          <FeatureState layer="outline" name="lit" valueOf={isUnitLit} />
          <FeatureState layer="borders" name="cut" valueOf={isCut} />
          <FeatureState layer="borders" name="lit" valueOf={isEdgeLit} />
        </>
      ) : (
        <>
          <FeatureState layer="points" name="color" valueOf={fill} />
          <FeatureState layer="points" name="lit" valueOf={isUnitLit} />
          <FeatureState layer="links" name="color" valueOf={linkColor} />
          <FeatureState layer="links" name="loaded" valueOf={isLoaded} />
          <FeatureState layer="links" name="lit" valueOf={isEdgeLit} />
        </>
      )}
      {children}
    </MapView>
  );
}
