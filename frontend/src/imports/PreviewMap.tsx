import { useCallback, useMemo } from 'react';
import type { ImportPreview, Notice } from '../api/types';

import { Camera } from '../map/Camera';
import { SPOTLIGHT } from '../map/colors';
import { FeatureState, flags } from '../map/FeatureState';
import { MapView } from '../map/MapView';
import { onePixelZoom } from '../map/mercator';

const NOTICED = '#f6dfa4';

/** A file that is not stored yet. Units that have a notice are tinted, and those of the chosen notice stand out. */
export function PreviewMap({ preview, shown }: { preview: ImportPreview; shown: Notice | null }) {
  const { map: source, unitCount, notices } = preview;
  const noticed = useMemo(
    () =>
      flags(
        unitCount,
        notices.flatMap(({ units }) => units),
      ),
    [unitCount, notices],
  );
  const lit = useMemo(() => flags(unitCount, shown?.units), [unitCount, shown]);
  const color = useCallback((unit: number) => (lit[unit] ? SPOTLIGHT : noticed[unit] ? NOTICED : null), [lit, noticed]);
  return (
    <MapView label="Preview of the dataset" drawing={{ source, unitCount }}>
      <FeatureState
        layer={source.geometry === 'polygons' ? 'units' : 'points'}
        name="color"

        valueOf={color}
      />
      <Camera bounds={shown?.bounds ?? null} maxZoom={onePixelZoom(source.bounds, unitCount) + 9} />
    </MapView>
  );
}
