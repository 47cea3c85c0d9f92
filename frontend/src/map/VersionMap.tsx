import { useMemo, type ReactNode } from 'react';
import type { Version } from '../api/types';
import type { Atlas, Places } from '../atlas/Atlas';
import { draftOf, UNASSIGNED, type Draft } from '../edit/draft';
import { AtlasMap, type Fill } from './AtlasMap';
import { faded } from './colors';
import { flags } from './FeatureState';
import { planMarks } from './planMarks';

interface Props {
  label: string;
  atlas: Atlas;
  version: Version;
  /** Fades all other units. */
  stressed?: readonly number[];
  lit?: Places | null;
  still?: boolean;
  children?: ReactNode;
}

/** A saved version, to look at. */
export function VersionMap({ atlas, version, stressed, ...rest }: Props) {
  const draft = useMemo(() => draftOf(version, atlas), [version, atlas]);
  const marks = useMemo(() => planMarks(atlas, draft, version), [atlas, draft, version]);
  const fill = useMemo<Fill>(() => {
    const strong = territoryFill(draft);
    if (!stressed?.length) return strong;
    const weak = territoryFill(draft, faded);
    const isStressed = flags(atlas.size, stressed);
    return (unit) => (isStressed[unit] ? strong : weak)(unit);
  }, [atlas, draft, stressed]);
  return <AtlasMap atlas={atlas} fill={fill} owners={draft.owners} marks={marks} {...rest} />;
}

export function territoryFill({ territories, owners }: Draft, tint = (color: string) => color): Fill {
  const colors = new Map(territories.map(({ key, color }) => [key, tint(color)]));
  return (unit) => colors.get(owners[unit] ?? UNASSIGNED) ?? null;
}
