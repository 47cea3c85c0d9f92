import { useMemo } from 'react';
import type { Atlas } from '../atlas/Atlas';
import { formatBandwidth } from '../text/numbers';
import { Failure } from '../ui/states';
import { Swatch } from '../ui/Swatch';
import { capacityRange } from './drawing';
import type { MapState } from './useMapState';
import type { Shading } from './useShading';

/** Chooses what units are shaded by, and says what the map's colors and widths mean. */
export function Legend({ atlas, shading, state }: { atlas: Atlas; shading: Shading; state: MapState }) {
  const capacities = useMemo(() => capacityRange(atlas), [atlas]);
  const source = atlas.revision.map;
  const { options, classes, format } = shading;
  if (options.length === 0 && !capacities && !source.schematic) return null;
  return (
    <div className="map-corner bottom-left">
      <div className="floating legend stack tight">
        {classes.length > 0 && (
          <ul aria-label="Legend">
            {classes.map(({ least, greatest, color }) => (
              <li key={least} className="row">
                <Swatch color={color} />
                {least === greatest ? format(least) : `${format(least)} – ${format(greatest)}`}
              </li>
            ))}
          </ul>
        )}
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
