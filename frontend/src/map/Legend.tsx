import { useMemo } from 'react';
import type { Atlas } from '../atlas/Atlas';
import { formatBandwidth, formatShare } from '../text/numbers';
import { Failure } from '../ui/states';
import { Swatch } from '../ui/Swatch';
import { capacityRange } from './drawing';
import { LOAD_CLASSES } from './loads';
import type { MapState } from './useMapState';
import type { Shading } from './useShading';

interface Props {
  atlas: Atlas;
  shading: Shading;
  state: MapState;
  showsLoads?: boolean;
}

/** Chooses what units are shaded by, and says what the map's colors and widths mean. */
export function Legend({ atlas, shading, state, showsLoads = false }: Props) {
  const capacities = useMemo(() => capacityRange(atlas), [atlas]);
  const source = atlas.revision.map;
  const { options } = shading;
  if (options.length === 0 && !capacities && !source.schematic) return null;
  return (
    <div className="map-corner bottom-left">
      <div className="floating legend stack tight">
        <ShadeKey shading={shading} />
        {showsLoads && <LoadKey />}
        {capacities && (
          <ul aria-label="Link capacities">
            {capacities.map((capacity, index) => (
              <li key={capacity} className="row">
                <span className={index === 0 ? 'legend-link' : 'legend-link wide'} /> {formatBandwidth(capacity)}
              </li>
            ))}
          </ul>
        )}
        {source.schematic && <p className="help">An automatic layout: the file has no positions.</p>}
        <Failure error={shading.error} />
        {options.length > 0 && (
          <select aria-label="Shade by" value={state.shade} onChange={(event) => state.setShade(event.target.value)}>
            <option value="">{state.shade ? 'No shading' : 'Shade by…'}</option>
            {options.map(({ value, label }) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </select>
        )}
      </div>
    </div>
  );
}

export function ShadeKey({ shading: { classes, format } }: { shading: Shading }) {
  if (classes.length === 0) return null;
  return (
    <ul aria-label="Legend">
      {classes.map(({ least, greatest, color }) => (
        <li key={least} className="row">
          <Swatch color={color} />
          {least === greatest ? format(least) : `${format(least)} – ${format(greatest)}`}
        </li>
      ))}
    </ul>
  );
}

export function LoadKey() {
  return (
    <ul aria-label="Link loads">
      <li className="row">
        <span className="legend-link" /> Idle
      </li>
      {LOAD_CLASSES.map(({ most, color }) => (
        <li key={most} className="row">
          <span className="legend-link wide" style={{ background: color }} /> Up to {formatShare(most)} full
        </li>
      ))}
    </ul>
  );
}
