import { useMemo, type ReactNode } from 'react';
import type { Version } from '../api/types';
import type { Atlas, Places } from '../atlas/Atlas';
import { draftOf, UNASSIGNED, type Draft } from '../edit/draft';
import { AtlasMap, type Fill } from './AtlasMap';
import { faded } from './colors';
import { flags } from './FeatureState';
import { fileMeasure } from './fileShading';
import { LoadKey, ShadeKey } from './Legend';
import { planMarks } from './planMarks';
import { firstShade, useShading } from './useShading';

interface Props {
  label: string;
  atlas: Atlas;
  version: Version;
  /** Fades all other units. */
  stressed?: readonly number[];
  lit?: Places | null;
  still?: boolean;
  /** More for the legend. */
  legend?: ReactNode;
  children?: ReactNode;
}

/** A saved version, to look at. */
export function VersionMap({ atlas, version, stressed, legend, children, ...rest }: Props) {
  const draft = useMemo(() => draftOf(version, atlas), [version, atlas]);
  const marks = useMemo(() => planMarks(atlas, draft, version), [atlas, draft, version]);
  const fill = useMemo<Fill>(() => {
    const strong = territoryFill(draft);
    if (!stressed?.length) return strong;
    const weak = territoryFill(draft, faded);
    const isStressed = flags(atlas.size, stressed);
    return (unit) => (isStressed[unit] ? strong : weak)(unit);
  }, [atlas, draft, stressed]);
  const shading = useShading(atlas, version, firstShade(version));
  const measure = fileMeasure(version);
  const loads = version.linkLoads;
  return (
    <AtlasMap atlas={atlas} fill={shading.fill ?? fill} owners={draft.owners} marks={marks} loads={loads} {...rest}>
      {(measure || loads.length > 0 || legend) && (
        <div className="map-corner bottom-left">
          <div className="floating legend brief stack tight">
            {measure && <p>{measure.label}</p>}
            <ShadeKey shading={shading} />
            {loads.length > 0 && <LoadKey />}
            {legend}
          </div>
        </div>
      )}
      {children}
    </AtlasMap>
  );
}

export function territoryFill({ territories, owners }: Draft, tint = (color: string) => color): Fill {
  const colors = new Map(territories.map(({ key, color }) => [key, tint(color)]));
  return (unit) => colors.get(owners[unit] ?? UNASSIGNED) ?? null;
}
